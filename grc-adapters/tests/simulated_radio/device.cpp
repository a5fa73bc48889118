// A SoapySDR module of simulated radios. __init__.py lists its options.
#include <SoapySDR/Device.hpp>
#include <SoapySDR/Formats.h>
#include <SoapySDR/Registry.hpp>
#include <chrono>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <mutex>
#include <thread>

#include "receiver.hpp"
#include "transmitter.hpp"

namespace {

const char* const DEFAULTS =
    "ppm=0, rates=1e5:62e6, master_clock=0, range=1e6:6e9, gains=PGA, clock=samples, buffer=16384, noise_db=-50,"
    "hears=, overflows=, retune_latency=0, backlog=0, rate_empties_queue=0, seconds=0.5, start=0,"
    "real_time=0, log=";

// What these drivers offer, by their source.
const std::map<std::string, std::string> MODELS = {
    {"simulated", ""},
    {"rtlsdr",
     "rates=225001:300000;900001:3200000, range=24e6:1764e6, gains=TUNER, clock=bytes, buffer=131072,"
     "rate_empties_queue=1"},
    {"hackrf",
     "rates=1e6;2e6;3e6;4e6;5e6;6e6;7e6;8e6;9e6;10e6;11e6;12e6;13e6;14e6;15e6;16e6;17e6;18e6;19e6;20e6,"
     "range=0:7.25e9, gains=LNA;AMP;VGA, clock=none, buffer=131072"},
};

class Radio : public SoapySDR::Device {
 public:
  explicit Radio(Options given) : options(std::move(given)), receiver(options) {}

  std::string getDriverKey() const override { return options.text("driver"); }

  size_t getNumChannels(int direction) const override {
    return direction == SOAPY_SDR_TX && getDriverKey() == "rtlsdr" ? 0 : 1;
  }

  std::vector<std::string> listGains(int, size_t) const override { return options.list("gains"); }

  SoapySDR::Range getGainRange(int, size_t, const std::string&) const override { return {0, 100}; }

  // The level stays as it is.
  void setGain(int direction, size_t, const std::string&, double) override {
    std::lock_guard lock(mutex);
    if (direction == SOAPY_SDR_RX) receiver.prolong();
  }

  bool hasHardwareTime(const std::string&) const override { return options.text("clock") != "none"; }

  std::vector<std::string> listFrequencies(int, size_t) const override { return {"RF"}; }

  double getFrequency(int direction, size_t, const std::string&) const override {
    std::lock_guard lock(mutex);
    return sides[direction].freqHz;
  }

  SoapySDR::RangeList getFrequencyRange(int, size_t, const std::string&) const override {
    auto [lowest, highest] = options.pairs("range").at(0);
    return {{lowest, highest}};
  }

  // Beyond its range it goes as far as it can, as a USRP does.
  void setFrequency(int direction, size_t, const std::string&, double hz, const SoapySDR::Kwargs&) override {
    std::lock_guard lock(mutex);
    auto [lowest, highest] = options.pairs("range").at(0);
    sides[direction].freqHz = std::clamp(hz, lowest, highest);
    if (direction == SOAPY_SDR_RX) receiver.tune(sides[direction].freqHz);
    note("tune " + std::to_string(sides[direction].freqHz));
  }

  SoapySDR::RangeList getSampleRateRange(int, size_t) const override {
    SoapySDR::RangeList ranges;
    for (auto [lowest, highest] : options.pairs("rates")) ranges.emplace_back(lowest, highest);
    return ranges;
  }

  double getSampleRate(int direction, size_t) const override {
    std::lock_guard lock(mutex);
    return sides[direction].rateHz;
  }

  void setSampleRate(int direction, size_t, double hz) override {
    std::lock_guard lock(mutex);
    double master = options.number("master_clock");
    sides[direction].rateHz = master > 0 ? master / std::round(master / hz) : hz;
    if (direction == SOAPY_SDR_RX) receiver.setRate(sides[direction].rateHz);
  }

  SoapySDR::Stream* setupStream(int direction, const std::string& format, const std::vector<size_t>&,
                                const SoapySDR::Kwargs&) override {
    if (format != SOAPY_SDR_CF32) throw std::invalid_argument("the simulated radio takes CF32, got " + format);
    return reinterpret_cast<SoapySDR::Stream*>(&sides[direction]);
  }

  size_t getStreamMTU(SoapySDR::Stream*) const override { return size_t(options.number("buffer")); }

  int activateStream(SoapySDR::Stream* stream, int, long long, size_t) override {
    std::lock_guard lock(mutex);
    Side* side = reinterpret_cast<Side*>(stream);
    if (side == &sides[SOAPY_SDR_RX]) {
      receiver.start();
      started = std::chrono::steady_clock::now();
    } else {
      transmitter.emplace(options, side->freqHz, side->rateHz);
    }
    return 0;
  }

  void closeStream(SoapySDR::Stream*) override {
    std::lock_guard lock(mutex);
    note("close");
  }

  int readStream(SoapySDR::Stream*, void* const* buffers, size_t most, int& flags, long long& timeNs, long) override {
    std::unique_lock lock(mutex);
    int result = receiver.read(static_cast<Sample*>(buffers[0]), most, timeNs);
    flags = hasHardwareTime("") ? SOAPY_SDR_HAS_TIME : 0;
    announce(sides[SOAPY_SDR_RX], "receiver", receiver.isIdle());
    auto due = started + std::chrono::duration<double>(receiver.seconds());
    if (result == SOAPY_SDR_TIMEOUT) {
      rest(lock);
    } else if (options.number("real_time") != 0) {
      lock.unlock();
      std::this_thread::sleep_until(due);
    }
    return result;
  }

  int writeStream(SoapySDR::Stream*, const void* const* buffers, size_t most, int& flags, long long, long) override {
    std::unique_lock lock(mutex);
    int result = transmitter->write(static_cast<const Sample*>(buffers[0]), most, flags & SOAPY_SDR_END_BURST);
    announce(sides[SOAPY_SDR_TX], "transmitter", transmitter->isIdle());
    if (result == 0) rest(lock);
    return result;
  }

 private:
  struct Side {
    double freqHz = 100e6;
    double rateHz = 1e6;
    bool idle = false;
  };

  static void announce(Side& side, const std::string& name, bool idle) {
    if (idle && !side.idle) std::cout << "The simulated " + name + " is idle.\n" << std::flush;
    side.idle = idle;
  }

  void note(const std::string& what) const {
    if (options.text("log").empty()) return;
    std::ofstream(options.text("log"), std::ios::app) << receiver.seconds() << " " << what << "\n";
  }

  static void rest(std::unique_lock<std::mutex>& lock) {
    lock.unlock();
    std::this_thread::sleep_for(std::chrono::milliseconds(5));
  }

  const Options options;
  mutable std::mutex mutex;
  // By direction.
  Side sides[2];
  Receiver receiver;
  std::chrono::steady_clock::time_point started;
  std::optional<Transmitter> transmitter;
};

SoapySDR::KwargsList find(const SoapySDR::Kwargs& arguments) { return {arguments}; }

SoapySDR::Device* make(const SoapySDR::Kwargs& arguments) {
  const char* outside = std::getenv("SIMULATED_RADIO");
  Options model = Options().add(DEFAULTS).add(MODELS.at(arguments.at("driver")));
  return new Radio(model.add(outside ? outside : "").add(arguments));
}

SoapySDR::Registry simulated("simulated", find, make, SOAPY_SDR_ABI_VERSION);
SoapySDR::Registry rtlsdr("rtlsdr", find, make, SOAPY_SDR_ABI_VERSION);
SoapySDR::Registry hackrf("hackrf", find, make, SOAPY_SDR_ABI_VERSION);

}  // namespace
