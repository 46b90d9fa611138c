#include "study/plots.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cassert>
#include <string>
#include <system_error>

#include "io/text/errors.hpp"
#include "io/text/output_file.hpp"

// POSIX defines this variable, but the headers of macOS do not declare it.
extern "C" char** environ;  // NOLINT(readability-redundant-declaration)

namespace congest::study {
namespace {

constexpr std::array<std::string_view, 7> colours = {"#d55e00", "#e69f00", "#0072b2", "#cc79a7",
                                                     "#555555", "#009e73", "#56b4e9"};

std::string_view label_of(const Curve& curve) {
  return curve.step.empty() ? curve.algorithm : curve.step;
}

// A label keeps its colour and marker in all panels.
std::string panel(std::string_view family, const std::vector<Curve>& curves,
                  const std::vector<std::string_view>& labels) {
  std::string lines;
  std::string data;
  for (std::size_t style = 0; style < labels.size(); ++style) {
    const auto curve = std::ranges::find_if(curves, [&](const Curve& each) {
      return each.family == family && label_of(each) == labels[style];
    });
    if (curve == curves.end()) continue;
    const auto exponent = curve->exponent();
    // Gnuplot runs what stands in backquotes, and a step's name comes from a file.
    std::string title(labels[style]);
    std::erase_if(title, [](char c) { return c == '`' || c == '"' || c == '\\' || c < ' '; });
    if (exponent) title += fmt::format(" ({:.2f})", *exponent);
    lines += fmt::format(R"({} '-' with linespoints lc "{}" lw 1.5 dt {} pt {} ps 0.6 title "{}")",
                         lines.empty() ? "plot" : ",", colours[style % colours.size()],
                         1 + (style / colours.size()), 4 + (style % 10), title);
    for (const auto& [nodes, rounds] : curve->points) data += fmt::format("{} {}\n", nodes, rounds);
    data += "e\n";
  }
  return lines.empty() ? "" : fmt::format("set title \"{}\"\n{}\n{}", family, lines, data);
}

std::string script(const Plan& plan, std::string_view title, const std::vector<Curve>& curves) {
  std::vector<std::string_view> labels;
  Round least = curves.front().points.front().second;
  Round most = least;
  NodeId most_nodes = 0;
  for (const Curve& curve : curves) {
    if (std::ranges::count(labels, label_of(curve)) == 0) labels.push_back(label_of(curve));
    for (const auto& [nodes, rounds] : curve.points) {
      least = std::min(least, rounds);
      most = std::max(most, rounds);
      most_nodes = std::max(most_nodes, nodes);
    }
  }
  if (!curves.front().step.empty()) std::ranges::sort(labels);
  std::string ticks;
  for (const NodeId nodes : plan.sizes)
    ticks += fmt::format("{}{}", ticks.empty() ? "" : ",", nodes);

  const std::size_t columns = std::min<std::size_t>(plan.families.size(), 2);
  const std::size_t rows = (plan.families.size() + 1) / 2;
  std::string text = fmt::format(
      "set terminal svg size {},{} font 'sans-serif,11' background 'white' noenhanced\n"
      "set multiplot layout {},{} title \"{} (fitted exponents in brackets)\"\n"
      "set logscale xy\nset xrange [{}/1.2:{}*1.2]\nset yrange [{}/1.5:{}*1.5]\nset xtics ({})\n"
      "unset mytics\nset format y '%.0s%c'\nset xlabel 'nodes'\nset ylabel 'rounds'\n"
      "set grid lc '#cccccc'\nset key at graph 1.02,1 left top Left reverse samplen 2\nset rmargin "
      "30\n",
      560 * columns, (320 * rows) + 30, rows, columns, title, plan.sizes.front(), most_nodes, least,
      most, ticks);
  for (const std::string_view family : plan.families) text += panel(family, curves, labels);
  return text + "unset multiplot\n";
}

// What gnuplot prints for the script in a file.
std::string run_gnuplot(const std::string& path) {
  const auto failure = [&](int error) {
    return OutputError(path, fmt::format("cannot run gnuplot: {}; install it, or pass --no-plots",
                                         std::generic_category().message(error)));
  };
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw failure(errno);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, path.c_str(), O_RDONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
  std::string program = "gnuplot";
  std::string no_user_settings = "--default-settings";
  const std::array<char*, 3> arguments = {program.data(), no_user_settings.data(), nullptr};
  pid_t child = 0;
  const int error =
      posix_spawnp(&child, program.c_str(), &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  close(ends[1]);

  std::string picture;
  std::array<char, 4096> component{};
  for (ssize_t size = 0; (size = read(ends[0], component.data(), component.size())) > 0;) {
    picture.append(component.data(), size);
  }
  close(ends[0]);
  if (error != 0) throw failure(error);
  int status = 0;
  if (waitpid(child, &status, 0) != child || status != 0) throw OutputError(path, "gnuplot failed");
  return picture;
}

}  // namespace

void draw_plot(const Plan& plan, const std::string& name, const std::string& title,
               const std::vector<Curve>& curves) {
  assert(!curves.empty());
  const auto path = plan.folder / (name + ".gnuplot");
  write_file(path, script(plan, title, curves));
  write_file(plan.folder / (name + ".svg"), run_gnuplot(path));
}

void draw_plots(const Plan& plan, const std::vector<Curve>& curves) {
  std::vector<Curve> totals = curves;
  std::erase_if(totals, [](const Curve& curve) { return !curve.step.empty(); });
  draw_plot(plan, "rounds", "Rounds by algorithm", totals);

  for (const Contender& contender : plan.contenders) {
    const std::string name(contender.algorithm.name);
    std::vector<Curve> steps = curves;
    std::erase_if(
        steps, [&](const Curve& curve) { return curve.algorithm != name || curve.step.empty(); });
    if (steps.size() > 2 * plan.families.size()) {
      draw_plot(plan, "steps-" + name, "Rounds of " + name + " by step", steps);
    }
  }
}

}  // namespace congest::study
