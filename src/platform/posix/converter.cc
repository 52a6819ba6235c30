#include "platform/converter.h"

#include <iconv.h>

#include <cerrno>
#include <cstdint>

namespace ifcrev::platform {
namespace {

class IconvConverter : public Utf8Converter {
 public:
  explicit IconvConverter(iconv_t handle) : handle_(handle) {}
  IconvConverter(const IconvConverter&) = delete;
  IconvConverter& operator=(const IconvConverter&) = delete;
  ~IconvConverter() override { iconv_close(handle_); }

  Result Convert(std::string_view& rest, std::span<char> room) override {
    char* from = const_cast<char*>(rest.data());
    std::size_t unread = rest.size();
    char* to = room.data();
    std::size_t unwritten = room.size();
    constexpr auto kFailed = static_cast<std::size_t>(-1);
    // Some converters hold a letter back until they know that no accent follows.
    const bool done = iconv(handle_, &from, &unread, &to, &unwritten) != kFailed &&
                      iconv(handle_, nullptr, nullptr, &to, &unwritten) != kFailed;
    rest.remove_prefix(rest.size() - unread);
    return {room.size() - unwritten, done || errno == E2BIG};
  }

 private:
  iconv_t handle_;
};

}  // namespace

std::unique_ptr<Utf8Converter> Utf8Converter::From(const std::string& encoding) {
  // After a slash, iconv takes options that would drop bytes silently.
  if (encoding.find('/') != std::string::npos) return nullptr;
  iconv_t handle = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(handle) == -1) return nullptr;
  return std::make_unique<IconvConverter>(handle);
}

}  // namespace ifcrev::platform
