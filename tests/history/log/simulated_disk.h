// A disk in memory, with one file, that fails on demand and tells what a crash could leave.
#pragma once

#include <algorithm>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "platform/file_system.h"

namespace ifcrev::testing {

class SimulatedDisk : public platform::FileSystem {
 public:
  explicit SimulatedDisk(const std::string& bytes = "")
      : bytes_(bytes), synced_(bytes), name_synced_(!bytes.empty()) {}

  const std::string& bytes() const { return bytes_; }
  // What a crash leaves if nothing that was not synced survives.
  std::string synced() const { return name_synced_ ? synced_ : ""; }

  // Writes, truncations and syncs are counted from 0. A failing write gets half-way.
  int operations() const { return operations_; }
  void Fail(int first, int count) { failing_ = {first, first + count}; }

  // What a crash after any operation until now could have left.
  const std::vector<std::string>& crash_images() const { return crash_images_; }
  // Each byte that was read.
  const std::vector<bool>& read() const { return read_; }

  absl::StatusOr<std::shared_ptr<const platform::ReadableFile>> OpenToRead(
      const std::string&) override {
    return std::make_shared<File>(*this);
  }
  absl::StatusOr<std::shared_ptr<platform::WritableFile>> OpenToWrite(const std::string&) override {
    return std::make_shared<File>(*this);
  }

 private:
  class File : public platform::WritableFile {
   public:
    explicit File(SimulatedDisk& disk) : disk_(disk) {}

    absl::StatusOr<std::uint64_t> Size() const override { return disk_.bytes_.size(); }

    absl::StatusOr<std::string> Read(std::uint64_t offset, std::uint64_t count) const override {
      offset = std::min<std::uint64_t>(offset, disk_.bytes_.size());
      std::string bytes = disk_.bytes_.substr(offset, count);
      disk_.read_.resize(disk_.bytes_.size());
      std::fill_n(disk_.read_.begin() + offset, bytes.size(), true);
      return bytes;
    }

    absl::Status Write(std::uint64_t offset, std::string_view bytes) override {
      return disk_.Operate([&](bool works) {
        if (!works) bytes = bytes.substr(0, bytes.size() / 2);
        disk_.bytes_.resize(std::max<std::uint64_t>(disk_.bytes_.size(), offset + bytes.size()));
        disk_.bytes_.replace(offset, bytes.size(), bytes);
      });
    }

    absl::Status Truncate(std::uint64_t size) override {
      return disk_.Operate([&](bool works) {
        if (works) disk_.bytes_.resize(size);
      });
    }

    absl::Status Sync() override {
      return disk_.Operate([&](bool works) {
        if (works) disk_.synced_ = disk_.bytes_;
      });
    }

    absl::Status SyncName() override {
      return disk_.Operate([&](bool works) { disk_.name_synced_ |= works; });
    }

   private:
    SimulatedDisk& disk_;
  };

  template <typename Operation>
  absl::Status Operate(Operation operation) {
    const bool works = operations_ < failing_.first || operations_ >= failing_.second;
    ++operations_;
    operation(works);
    NoteCrashImages();
    return works ? absl::OkStatus() : absl::ResourceExhaustedError("the disk is full");
  }

  // Of the sectors that were not synced none survives, or all, or every other one.
  void NoteCrashImages() {
    constexpr std::size_t kSector = 512;
    crash_images_.push_back(synced());
    for (const int surviving : {0b00, 0b01, 0b10, 0b11}) {
      std::string image = synced_;
      image.resize(bytes_.size());
      for (std::size_t i = 0; i < image.size(); ++i) {
        if ((surviving >> (i / kSector % 2) & 1) != 0) image[i] = bytes_[i];
      }
      crash_images_.push_back(std::move(image));
    }
  }

  std::string bytes_;
  std::string synced_;
  bool name_synced_;
  int operations_ = 0;
  std::pair<int, int> failing_;
  std::vector<std::string> crash_images_;
  std::vector<bool> read_;
};

}  // namespace ifcrev::testing
