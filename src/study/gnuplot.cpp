#include "study/gnuplot.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <csignal>
#include <limits>
#include <set>
#include <system_error>

#include "io/text/errors.hpp"
#include "io/text/output_file.hpp"

// POSIX defines this variable, but the headers of macOS do not declare it.
extern "C" char** environ;  // NOLINT(readability-redundant-declaration)

namespace congest::study {
namespace {

constexpr std::array<std::string_view, 7> colours = {"#d55e00", "#e69f00", "#0072b2", "#cc79a7",
                                                     "#555555", "#009e73", "#56b4e9"};

// Gnuplot runs what stands in backquotes, and a step's name comes from a file.
std::string gnuplot_string(std::string text) {
  std::erase_if(text, [](unsigned char c) { return c == '`' || c == '"' || c == '\\' || c < ' '; });
  return '"' + text + '"';
}

std::vector<std::string> distinct(const Plot& plot, std::string PlotLine::* text) {
  std::vector<std::string> texts;
  for (const PlotLine& line : plot.lines) {
    if (std::ranges::count(texts, line.*text) == 0) texts.push_back(line.*text);
  }
  return texts;
}

bool has_range(const PlotLine& line) {
  return std::ranges::any_of(
      line.points, [](const Point& point) { return point.rounds.least < point.rounds.most; });
}

// A logarithmic axis has no zero.
Count lowest_drawn(const Spread& rounds) { return std::max<Count>(rounds.least, 1); }

std::string_view style_of(const PlotLine& line) {
  if (has_range(line)) return line.joined ? "yerrorlines" : "yerrorbars";
  return line.joined ? "linespoints" : "points";
}

std::string data_of(const PlotLine& line) {
  std::string data;
  for (const auto& [x, rounds] : line.points) {
    data += fmt::format("{} {}", x, rounds.median_text());
    data += has_range(line) ? fmt::format(" {} {}\n", lowest_drawn(rounds), rounds.most) : "\n";
  }
  return data + "e\n";
}

std::string panel_script(const Plot& plot, const std::string& panel,
                         const std::vector<std::string>& labels) {
  std::string commands;
  std::string data;
  for (std::size_t style = 0; style < labels.size(); ++style) {
    for (const PlotLine& line : plot.lines) {
      if (line.panel != panel || line.label != labels[style]) continue;
      const std::string title =
          line.label + (line.exponent ? fmt::format(" ({:.2f})", *line.exponent) : "");
      commands += fmt::format(R"({} '-' with {} lc "{}" lw 1.5 dt {} pt {} ps 0.6 title {})",
                              commands.empty() ? "plot" : ",", style_of(line),
                              colours[style % colours.size()], 1 + (style / colours.size()),
                              4 + (style % 10), gnuplot_string(title));
      data += data_of(line);
    }
  }
  return fmt::format("set title {}\n{}\n{}", gnuplot_string(panel), commands, data);
}

// The values of x, without those whose numbers would be printed over each other.
std::vector<Count> ticks_among(const std::set<Count>& values) {
  constexpr double most_ticks = 10;
  const double span = static_cast<double>(*values.rbegin()) / static_cast<double>(*values.begin());
  const double least_ratio = std::pow(span, 1 / most_ticks);
  std::vector<Count> ticks;
  for (const Count x : values) {
    if (ticks.empty() ||
        static_cast<double>(x) >= least_ratio * static_cast<double>(ticks.back())) {
      ticks.push_back(x);
    }
  }
  return ticks;
}

std::string heading_of(const Plot& plot) {
  std::vector<std::string_view> remarks;
  if (std::ranges::any_of(plot.lines, has_range)) remarks.emplace_back("median and range");
  if (std::ranges::any_of(plot.lines, [](const auto& line) { return line.exponent.has_value(); })) {
    remarks.emplace_back("fitted exponents in brackets");
  }
  return remarks.empty() ? plot.title
                         : fmt::format("{} ({})", plot.title, fmt::join(remarks, "; "));
}

std::string script_of(const Plot& plot) {
  std::set<Count> xs;
  Count least = std::numeric_limits<Count>::max();
  Count most = 0;
  for (const PlotLine& line : plot.lines) {
    for (const auto& [x, rounds] : line.points) {
      xs.insert(x);
      least = std::min(least, lowest_drawn(rounds));
      most = std::max(most, rounds.most);
    }
  }
  const auto panels = distinct(plot, &PlotLine::panel);
  auto labels = distinct(plot, &PlotLine::label);
  if (plot.sorts_labels) std::ranges::sort(labels);

  const std::size_t columns = std::min<std::size_t>(panels.size(), 2);
  const std::size_t rows = (panels.size() + 1) / 2;
  // A panel grows with its key, which has a line for each label.
  const std::size_t height = std::max<std::size_t>(320, 80 + (17 * labels.size()));
  std::string text = fmt::format(
      "set terminal svg size {},{} font 'sans-serif,11' background 'white' noenhanced\n"
      "set multiplot layout {},{} title {}\n"
      "set logscale xy\nset xrange [{}/1.2:{}*1.2]\nset yrange [{}/1.5:{}*1.5]\nset xtics ({})\n"
      "unset mytics\nset format y '%.0s%c'\nset xlabel '{}'\nset ylabel 'rounds'\n"
      "set grid lc '#cccccc'\nset key at graph 1.02,1 left top Left reverse samplen 2\n"
      "set rmargin 30\n",
      560 * columns, (height * rows) + 30, rows, columns, gnuplot_string(heading_of(plot)),
      *xs.begin(), *xs.rbegin(), least, most, fmt::join(ticks_among(xs), ","), plot.x_label);
  for (const std::string& panel : panels) text += panel_script(plot, panel, labels);
  return text + "unset multiplot\n";
}

// A process that ignores SIGCHLD, as it may have inherited, is never told how its children ended.
class ChildrenAreReported {
 public:
  ChildrenAreReported() {
    struct sigaction usual{};
    usual.sa_handler = SIG_DFL;
    sigaction(SIGCHLD, &usual, &before_);
  }
  ChildrenAreReported(const ChildrenAreReported&) = delete;
  ChildrenAreReported& operator=(const ChildrenAreReported&) = delete;
  ~ChildrenAreReported() { sigaction(SIGCHLD, &before_, nullptr); }

 private:
  struct sigaction before_{};
};

struct GnuplotResult {
  std::string picture;
  std::string problem;  // Empty if all went well.
};

GnuplotResult cannot_run(int error) {
  return {"", fmt::format("cannot run gnuplot: {}; install it, or pass --no-plots",
                          std::generic_category().message(error))};
}

GnuplotResult run_gnuplot(const std::string& script_path) {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) return cannot_run(errno);
  const ChildrenAreReported reported;
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, script_path.c_str(), O_RDONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
  std::string program = "gnuplot";
  std::string no_user_settings = "--default-settings";
  const std::array<char*, 3> arguments = {program.data(), no_user_settings.data(), nullptr};
  pid_t child = 0;
  const int error =
      posix_spawnp(&child, program.c_str(), &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  close(ends[1]);

  GnuplotResult result;
  std::array<char, 4096> buffer{};
  for (ssize_t size = 0; (size = read(ends[0], buffer.data(), buffer.size())) > 0;) {
    result.picture.append(buffer.data(), size);
  }
  close(ends[0]);
  if (error != 0) return cannot_run(error);
  int status = 0;
  if (waitpid(child, &status, 0) != child || status != 0) result.problem = "gnuplot failed";
  return result;
}

}  // namespace

std::string gnuplot_problem() { return run_gnuplot("/dev/null").problem; }

void draw(const std::filesystem::path& stem, const Plot& plot) {
  if (plot.lines.empty()) return;
  const std::string script_path = stem.string() + ".gnuplot";
  write_file(script_path, script_of(plot));
  const auto [picture, problem] = run_gnuplot(script_path);
  if (!problem.empty()) throw OutputError(script_path, problem);
  write_file(stem.string() + ".svg", picture);
}

}  // namespace congest::study
