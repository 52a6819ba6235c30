#include "xml/inverses.h"

#include <algorithm>
#include <charconv>
#include <cstring>
#include <tuple>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/str_join.h"
#include "base/strings.h"
#include "xml/lists.h"
#include "xml/open_instance.h"

namespace ifcrev::xml {
namespace {

// After the "#" that starts `text`; 0 if there is none.
std::uint64_t LeadingNumber(std::string_view text) {
  std::uint64_t number = 0;
  if (text.starts_with('#')) std::from_chars(text.data() + 1, text.data() + text.size(), number);
  return number;
}

}  // namespace

std::string Inverses::Joined(std::string_view value, const Member& attribute,
                             std::span<const Link> links, WarningLog& log) {
  std::string items(value == "$" ? "" : ItemsOf(value));
  absl::flat_hash_set<std::uint64_t> present;
  // A typed set, such as an IfcPropertySetDefinitionSet, holds its references one level down.
  for (std::size_t at = items.find('#'); at != std::string::npos; at = items.find('#', at + 1)) {
    present.insert(LeadingNumber(std::string_view(items).substr(at)));
  }
  const bool list = attribute.form.depth > 0;
  for (const Link& link : links) {
    if (!present.insert(link.target).second) continue;
    if (!items.empty() && !list) {
      log.Count(WarningKind::kBadInverse, Cat(link.inverse->name, " of #", link.target));
      continue;
    }
    if (!items.empty()) items.push_back(',');
    AppendReference(link.target, items);
  }
  return list || value.starts_with('(') ? Cat("(", items, ")") : items;
}

void Inverses::AppendCompleted(std::string_view line, std::span<const Link> links,
                               NameResolver& resolver, WarningLog& log, std::string& out) const {
  const std::size_t keyword = line.find('=') + 1;
  const std::size_t open = line.find('(');
  const auto noted = layouts_.find(links[0].holder);
  Class& layout = noted != layouts_.end() ? *noted->second
                                          : resolver.ClassOf(line.substr(keyword, open - keyword));
  const std::vector<std::string_view> written =
      SplitItems(ItemsOf(line.substr(open, line.rfind(';') - open)));
  std::vector<std::string> values(written.begin(), written.end());
  while (!links.empty()) {
    const std::string_view name = links[0].inverse->inverts;
    const auto other = [&](const Link& link) { return link.inverse->inverts != name; };
    const std::size_t count = std::find_if(links.begin(), links.end(), other) - links.begin();
    const Member& attribute = resolver.MemberOf(layout, name);
    if (static_cast<std::size_t>(attribute.slot) < values.size()) {
      values[attribute.slot] = Joined(values[attribute.slot], attribute, links.first(count), log);
    } else {
      log.Count(WarningKind::kBadInverse, Cat(links[0].inverse->name, " of #", links[0].target));
    }
    links = links.subspan(count);
  }
  Append(out, line.substr(0, open + 1), absl::StrJoin(values, ","), ");\n");
}

void Inverses::Complete(memory::Buffer& step, NameResolver& resolver, WarningLog& log) {
  if (links_.empty()) return;
  std::stable_sort(links_.begin(), links_.end(), [](const Link& a, const Link& b) {
    return std::tie(a.holder, a.inverse->inverts) < std::tie(b.holder, b.inverse->inverts);
  });
  absl::flat_hash_map<std::uint64_t, std::span<const Link>> open;
  for (const Link& link : links_) {
    std::span<const Link>& run = open[link.holder];
    run = {run.empty() ? &link : run.data(), run.size() + 1};
  }
  std::string completed;
  char* kept = step.data();
  for (std::string_view rest = step.view(); !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find('\n') + 1);
    rest.remove_prefix(line.size());
    if (const auto links = open.extract(LeadingNumber(line))) {
      AppendCompleted(line, links.mapped(), resolver, log, completed);
    } else {
      std::memmove(kept, line.data(), line.size());
      kept += line.size();
    }
  }
  step.Shorten(kept - step.data());
  step.Append(completed);
  for (const Link& link : links_) {
    if (!open.contains(link.holder)) continue;
    log.Count(WarningKind::kBadInverse, Cat(link.inverse->name, " of #", link.target));
  }
}

}  // namespace ifcrev::xml
