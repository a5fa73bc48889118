// The receive side of a simulated radio. Its time is the count of its samples, so it waits for a slow reader.
#pragma once

#include <SoapySDR/Errors.h>

#include <SoapySDR/Time.hpp>
#include <deque>
#include <random>

#include "downconverter.hpp"

class Receiver {
 public:
  explicit Receiver(const Options& options)
      : options(options),
        crystal(1 + 1e-6 * options.number("ppm")),
        noise(0, float(std::sqrt(std::pow(10, options.number("noise_db") / 10) / 2))) {
    for (const auto& name : options.list("hears")) air.emplace_back(name);
    for (const auto& overflow : options.pairs("overflows")) overflows.push_back(overflow);
  }

  void start() {
    streaming = true;
    prolong();
  }

  void prolong() { end = tick + ticks(options.number("seconds")); }

  // What lies in the driver's queue and what comes while the synthesiser settles is still of the old channel.
  void tune(double hz) {
    if (!streaming) {
      tunedHz = hz;
      return;
    }
    retunes.emplace_back(tick + ticks(queuedS() + options.number("retune_latency")), hz);
    prolong();
  }

  void setRate(double hz) {
    if (streaming && options.number("rate_empties_queue") != 0) {
      skip(ticks(queuedS()));
      emptiedAt = tick;
    }
    double shift = hz / rateHz;
    tick = std::llround(tick * shift);
    end = std::llround(end * shift);
    rateHz = hz;
  }

  double seconds() const { return tick / rateHz; }

  // Whether it has given all that it gives until it is prolonged.
  bool isIdle() const { return tick >= end; }

  // As SoapySDR's readStream.
  int read(Sample* out, size_t most, long long& timeNs) {
    if (!overflows.empty() && tick >= ticks(overflows.front().first)) {
      skip(ticks(overflows.front().second));
      overflows.pop_front();
      return SOAPY_SDR_OVERFLOW;
    }
    for (; !retunes.empty() && retunes.front().first <= tick; retunes.pop_front()) tunedHz = retunes.front().second;
    int64_t until = std::min(end, tick + int64_t(most));
    until = retunes.empty() ? until : std::min(until, retunes.front().first);
    until = overflows.empty() ? until : std::min(until, ticks(overflows.front().first));
    Capture capture{tunedHz * crystal, rateHz * crystal, tick / (rateHz * crystal), size_t(until - tick)};
    if (isIdle() || !std::all_of(air.begin(), air.end(), [&](auto& each) { return each.isReady(capture); })) {
      return SOAPY_SDR_TIMEOUT;
    }
    std::generate_n(out, capture.count, [this] { return Sample{noise(random), noise(random)}; });
    for (const auto& each : air) each.addTo(out, capture);
    timeNs = SoapySDR::ticksToTimeNs(clock(), rateHz);
    tick = until;
    return int(capture.count);
  }

 private:
  int64_t ticks(double seconds) const { return std::llround(seconds * rateHz); }

  // An emptied queue stays so for the commands that come with it.
  double queuedS() const { return tick == emptiedAt ? 0 : options.number("backlog"); }

  void skip(int64_t count) {
    tick += count;
    end += count;
  }

  // SoapyRTLSDR up to 0.3.3 counts two bytes for each sample of the buffers before the current one.
  int64_t clock() const {
    auto buffer = int64_t(options.number("buffer"));
    return options.text("clock") == "bytes" ? tick + tick / buffer * buffer : tick;
  }

  const Options& options;
  const double crystal;
  std::mt19937 random{1};
  std::normal_distribution<float> noise;
  std::vector<Downconverter> air;
  // When each comes and how long it lasts, in seconds.
  std::deque<std::pair<double, double>> overflows;
  // The tick from which each frequency holds.
  std::deque<std::pair<int64_t, double>> retunes;
  bool streaming = false;
  double tunedHz = 0;
  double rateHz = 1e6;
  int64_t tick = 0;
  int64_t end = 0;
  int64_t emptiedAt = -1;
};
