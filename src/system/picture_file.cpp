#include "system/picture_file.hpp"

#include "base/format.hpp"
#include "cpmtrace/error.hpp"
#include "document/drawing/picture_formats.hpp"
#include "system/pdf.hpp"
#include "system/process.hpp"

namespace cpmtrace {
namespace {

constexpr int kDotsPerInch = 300;
constexpr int kLengthsPerInch = 720;

// Nothing if the program is not installed.
std::optional<std::string> converted(std::vector<std::string> arguments, const std::string& input) {
  const std::string program = arguments.front();
  ProcessResult result = run_process({.arguments = std::move(arguments), .input = input});
  if (result.outcome == ProcessResult::Outcome::not_found) return std::nullopt;
  if (result.outcome != ProcessResult::Outcome::succeeded)
    throw InputError(program + " could not convert this figure; write .svg instead");
  return std::move(result.output);
}

// Word takes a picture that does not state its resolution for one of 96 dots an inch.
std::string with_resolution(std::string png) {
  using namespace std::string_view_literals;
  constexpr std::size_t kAfterHeader = 33;
  constexpr auto kChunk = "\0\0\0\x09pHYs\0\0\x2E\x23\0\0\x2E\x23\x01\x78\xA5\x3F\x76"sv;
  if (png.size() > kAfterHeader && png.find("pHYs") > png.find("IDAT"))
    png.insert(kAfterHeader, kChunk);
  return png;
}

}  // namespace

std::string to_png(const Drawing& drawing) {
  const int width = figure::scaled(drawing.frame.width(), kDotsPerInch, kLengthsPerInch);
  if (auto png = converted({"rsvg-convert", "--format=png", "--background-color=white",
                            fmt::format("--width={}", width), "--keep-aspect-ratio"},
                           to_svg(drawing))) {
    return with_resolution(std::move(*png));
  }
  try {
    if (auto png = converted({"pdftoppm", "-png", "-r", std::to_string(kDotsPerInch), "-"},
                             typeset_pdf(to_latex_page(drawing)))) {
      return std::move(*png);
    }
  } catch (const LatexMissing&) {  // NOLINT(bugprone-empty-catch): the advice below is better.
  }
  throw InputError(
      "a PNG needs rsvg-convert, which is not on PATH; install librsvg (librsvg2-bin on Debian or "
      "Ubuntu), or write .svg");
}

std::string to_pdf(const Drawing& drawing) {
  try {
    return typeset_pdf(to_latex_page(drawing));
  } catch (const LatexMissing& missing) {
    if (auto pdf = converted({"rsvg-convert", "--format=pdf"}, to_svg(drawing)))
      return std::move(*pdf);
    throw InputError(fmt::format("{}; for a figure, librsvg2-bin will do too", missing.what()));
  }
}

}  // namespace cpmtrace
