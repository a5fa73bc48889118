// A signal on the air: the samples in NAME.cf32, described in NAME.txt.
#pragma once

#include <algorithm>
#include <complex>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <iomanip>
#include <optional>

#include "options.hpp"

using Sample = std::complex<float>;

// What NAME.txt holds. Frequencies and times are the true ones, which no crystal has touched.
struct Description {
  double freqHz;
  double rateHz;
  // How many samples there will be. After them comes silence, or with `repeat` the first again.
  int64_t samples;
  bool repeat;
  double startS;

  static std::optional<Description> read(const std::string& name) {
    std::string line;
    if (!std::getline(std::ifstream(name + ".txt"), line)) return std::nullopt;
    Options options = Options().add(line);
    return Description{options.number("freq"), options.number("rate"), int64_t(options.number("samples")),
                       options.number("repeat") != 0, options.number("start")};
  }

  // A receiver sees all of it or nothing.
  void write(const std::string& name) const {
    std::ofstream(name + ".new") << std::setprecision(17) << "freq=" << freqHz << ", rate=" << rateHz
                                 << ", samples=" << samples << ", repeat=" << repeat << ", start=" << startS << "\n";
    std::filesystem::rename(name + ".new", name + ".txt");
  }
};

// Reads an emission, which its transmitter may still be writing, or may not have begun.
class Emission {
 public:
  explicit Emission(std::string name) : name(std::move(name)) {}

  const std::optional<Description>& description() {
    if (!known) known = Description::read(name);
    return known;
  }

  // Whether the samples before this one are there.
  bool reaches(int64_t end) {
    size_t needed = known->repeat ? known->samples : std::clamp<int64_t>(end, 0, known->samples);
    if (held.size() < needed) {
      size_t old = held.size();
      held.resize(std::filesystem::file_size(name + ".cf32") / sizeof(Sample));
      std::ifstream file(name + ".cf32", std::ios::binary);
      file.seekg(old * sizeof(Sample));
      file.read(reinterpret_cast<char*>(held.data() + old), (held.size() - old) * sizeof(Sample));
    }
    return held.size() >= needed;
  }

  // Fills silence with the samples from one on.
  void copy(int64_t first, std::vector<Sample>& silence) const {
    int64_t end = first + int64_t(silence.size());
    if (!known->repeat) end = std::min(end, known->samples);
    for (int64_t index = std::max<int64_t>(first, 0), count; index < end; index += count) {
      count = std::min(end - index, known->samples - index % known->samples);
      std::copy_n(&held[index % known->samples], count, &silence[index - first]);
    }
  }

 private:
  std::string name;
  std::optional<Description> known;
  std::vector<Sample> held;
};
