// What happens around a run: too little memory, many components, and outputs that fail.

#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <csignal>
#include <string>
#include <thread>
#include <utility>

#include "algorithms/algorithms.hpp"
#include "apsp/memory_needed.hpp"
#include "cli/memory.hpp"
#include "graph/generators.hpp"
#include "support/sanitizer.hpp"
#include "system/cli/program.hpp"

namespace congest {
namespace {

using testing::ContainsRegex;

constexpr std::uint64_t mib = std::uint64_t{1} << 20U;

class StrainedProgram : public Program {
 protected:
  struct Usage {
    int status = 0;
    double seconds = 0;  // Of the processor.
    double peak_mib = 0;
  };

  static std::string program() {
    return "'" + (test::build_folder() / "congest-apsp").string() + "'";
  }

  // Starts a command of the shell, once `prepare` has set up its process.
  static pid_t start(const std::string& command, const std::function<void()>& prepare = [] {}) {
    const pid_t child = fork();
    if (child != 0) return child;
    prepare();
    execlp("bash", "bash", "-c", command.c_str(), nullptr);
    _exit(127);
  }
  // The system's own figure for the peak would include this process, of which the child was a copy.
  static Usage finish(pid_t child) {
    int status = 0;
    rusage usage{};
    double peak_kib = 0;
    while (wait4(child, &status, WNOHANG, &usage) == 0) {
      std::ifstream figures(fmt::format("/proc/{}/status", child));
      for (std::string key; figures >> key;) {
        if (double kib = 0; key == "VmHWM:" && figures >> kib) peak_kib = kib;
      }
      std::this_thread::sleep_for(std::chrono::milliseconds(2));
    }
    const auto seconds = [](timeval time) {
      return static_cast<double>(time.tv_sec) + (static_cast<double>(time.tv_usec) / 1e6);
    };
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1,
            seconds(usage.ru_utime) + seconds(usage.ru_stime), peak_kib / 1024};
  }
  Usage measure(const std::string& arguments) {
    const Usage usage = finish(start(fmt::format("exec {} {} >out 2>err", program(), arguments)));
    out = text_of("out");
    err = text_of("err");
    return usage;
  }

  // The run is admitted, reaches its limit, and leaves the earlier `kept` as it was.
  void expect_stop(const std::string& arguments, int limit_mib, const std::string& when) {
    std::ofstream("kept") << "earlier";
    const Usage usage = measure(fmt::format("{} --max-memory {}", arguments, limit_mib));
    EXPECT_EQ(usage.status, 2);
    EXPECT_THAT(
        err, ContainsRegex(fmt::format("out of memory {}: [0-9]+ MiB were in use.*limit of {} MiB",
                                       when, limit_mib)));
    EXPECT_EQ(text_of("kept"), "earlier");
    if (test::knows_peak_memory) {
      EXPECT_GE(usage.peak_mib, 0.5 * limit_mib);
      EXPECT_LE(usage.peak_mib, 1.5 * limit_mib);
    }
  }

  // Separate edges, and the table of their distances that leaves out the pairs without a path.
  static void write_separate_edges(int edges) {
    std::ofstream graph("edges.txt");
    std::ofstream table("edges.csv");
    std::ofstream with_hops("hops.csv");
    std::ofstream rounded("rounded.csv");
    for (auto* file : {&table, &rounded}) *file << "source,target,distance\n";
    with_hops << "source,target,distance,hops\n";
    for (int edge = 0; edge < edges; ++edge) {
      graph << fmt::format("a{0} b{0} 3\n", edge);
      table << fmt::format("a{0},b{0},3\nb{0},a{0},3\n", edge);
      with_hops << fmt::format("a{0},b{0},3,1\nb{0},a{0},3,1\n", edge);
      rounded << fmt::format("a{0},b{0},3.0001\nb{0},a{0},3.0001\n", edge);
    }
  }
};

// The figures are what these runs were measured to take, so a greater estimate refuses one that
// fits.
TEST(MemoryGuard, AsksForNoMoreThanARunTakes) {
  EXPECT_LE(memory_needed(generate({Family::broom, 3500}), {.hops = 1}), 1600 * mib);
  EXPECT_LE(memory_needed(generate({Family::sparse, 4700}), {bellman_ford_algorithm}), 349 * mib);
  EXPECT_LE(memory_needed(generate({Family::sparse, 2400}), {distance_vector_algorithm, 1}),
            125 * mib);
  auto edges = generate({Family::sparse, 1000}).edges();
  edges.front().weight = Weight::from_digits("1" + std::string(1900, '0'));
  EXPECT_LE(memory_needed({1000, Orientation::undirected, edges}, {distance_vector_algorithm}),
            29 * mib);
}

TEST_F(StrainedProgram, AdmitsARunThatFits) {
  ASSERT_EQ(run("generate sparse -n 300 -o graph.txt"), 0);
  std::ofstream("graph.txt", std::ios::app) << "0 299 1e1900\n";
  EXPECT_EQ(run("solve graph.txt --algorithm distance-vector --hops 1 --max-memory 12"), 0) << err;
}

TEST_F(StrainedProgram, CountsTheIdsOfAnElection) {
  ASSERT_EQ(run("generate path -n 2000 -o graph.txt"), 0);
  EXPECT_EQ(run("solve graph.txt --elect --max-memory 100"), 2);
  EXPECT_THAT(err, HasSubstr("needs at least 122 MiB"));
}

TEST_F(StrainedProgram, StopsARunWhoseListsOutgrowTheLimit) {
  std::ofstream graph("graph.txt");
  graph << "0 1 1000000000\n";
  for (int node = 1; node < 299; ++node) {
    graph << fmt::format("{} {} 1\n", node, node + 1);
    if (node < 298) graph << fmt::format("{} {} 3\n", node, node + 2);
  }
  graph.close();
  expect_stop("solve graph.txt --algorithm ar19-pipelined -o kept", 32, "in step 'lists'");
  EXPECT_EQ(run("path graph.txt 0 1 --algorithm ar19-pipelined --max-memory 8"), 2);
  EXPECT_THAT(err, HasSubstr("out of memory in step 'lists'"));
}

TEST_F(StrainedProgram, CountsWhatAPageTakes) {
  std::ofstream graph("graph.txt");
  const Graph shape = generate({Family::sparse, 100});
  for (const auto& [from, to, weight] : shape.edges()) {
    graph << fmt::format("{} {} {}e1900\n", from, to, weight.digits());
  }
  graph.close();
  expect_stop("solve graph.txt --html kept", 32, "(in step '.*'|while building the page)");
}

TEST_F(StrainedProgram, SaysWhereTheSystemGaveNoMoreMemory) {
  if (!test::knows_peak_memory) GTEST_SKIP() << "this needs Linux's ulimit, and no sanitizer";
  ASSERT_EQ(run("generate path -n 4000 -o graph.txt"), 0);
  EXPECT_EQ(run("solve graph.txt", "ulimit -v 100000;"), 2);
  EXPECT_THAT(err,
              ContainsRegex("needs at least 244 MiB.*limit of [0-9]{2} MiB that are available"));
  EXPECT_EQ(run("solve graph.txt --algorithm bellman-ford --max-memory 999", "ulimit -v 100000;"),
            2);
  EXPECT_THAT(err, ContainsRegex("out of memory .*: [0-9]+ MiB were in use.*system gave no more"));
}

TEST_F(StrainedProgram, TakesTheRoomThatIsLeftInEachControlGroup) {
  const auto put = [](const fs::path& file, const std::string& text) {
    fs::create_directories("root" / file.parent_path());
    std::ofstream("root" / file) << text << '\n';
  };
  const auto room = [] { return cli::available_memory("root").shared; };
  put("proc/meminfo", "MemTotal: 99 kB\nMemAvailable: 9 kB");
  put("proc/self/cgroup", "0::/outer/inner");
  put("sys/fs/cgroup/outer/inner/memory.max", "max");
  EXPECT_EQ(room(), 9 * 1024);
  put("sys/fs/cgroup/outer/memory.max", "8000");
  put("sys/fs/cgroup/outer/memory.current", "5000");
  put("sys/fs/cgroup/outer/memory.stat",
      "anon 3000\nshmem 890\ninactive_file 1000\nactive_file 100\nslab_reclaimable 10");
  EXPECT_EQ(room(), 4110);
  put("sys/fs/cgroup/outer/inner/memory.high", "3000");
  put("sys/fs/cgroup/outer/inner/memory.current", "1000");
  EXPECT_EQ(room(), 2000);
  put("sys/fs/cgroup/outer/inner/memory.current", "3001");
  EXPECT_EQ(room(), 0);

  put("proc/self/cgroup", "4:memory:/job\n3:cpuset:/");
  put("sys/fs/cgroup/memory/job/memory.limit_in_bytes", "7000");
  put("sys/fs/cgroup/memory/job/memory.usage_in_bytes", "4000");
  put("sys/fs/cgroup/memory/job/memory.stat", "inactive_file 1\ntotal_inactive_file 500");
  EXPECT_EQ(room(), 3500);
}

TEST_F(StrainedProgram, TakesAtMostTwentyTimesAsMuchForTenTimesTheComponents) {
  for (const auto& [command, status] : {std::pair{"solve edges.txt --report report.json", 0},
                                        {"verify edges.txt edges.csv", 0},
                                        {"verify edges.txt rounded.csv --tolerance 1e-3", 0},
                                        {"verify edges.txt hops.csv", 1}}) {
    const std::string arguments = std::string(command) + " --max-nodes 40000";
    write_separate_edges(2'000);
    const Usage few = measure(arguments);
    ASSERT_EQ(few.status, status) << command << err;
    // The floors allow for a run that is too short to be measured well.
    const double most_seconds = 20 * std::max(few.seconds, 0.03);
    write_separate_edges(20'000);
    Usage many = measure(arguments);
    // Other work on the machine only adds to a time.
    for (int tries = 1; tries < 3 && many.seconds > most_seconds; ++tries)
      many = measure(arguments);
    EXPECT_EQ(many.status, status) << command << err;
    EXPECT_LE(many.seconds, most_seconds) << command;
    EXPECT_LE(many.peak_mib, 20 * std::max(few.peak_mib, 5.0)) << command;
  }
}

TEST_F(StrainedProgram, KeepsEarlierFilesWhenStandardOutputFails) {
  for (const std::string redirection : {">/dev/full", ">&-"}) {
    std::ofstream("table.csv") << "earlier";
    EXPECT_EQ(run("solve small.txt -o table.csv " + redirection), 2) << redirection;
    EXPECT_THAT(err, HasSubstr("standard output: cannot write"));
    EXPECT_EQ(text_of("table.csv"), "earlier") << redirection;
  }
  // Here only the summary fails: the file has room for the line about the graph, and no more.
  std::ofstream("log") << std::string(824, 'x');
  EXPECT_EQ(finish(start("ulimit -f 1; " + program() + " solve small.txt -o table.csv >>log 2>err"))
                .status,
            2);
  EXPECT_THAT(text_of("log"), HasSubstr("algorithm"));
  EXPECT_EQ(text_of("table.csv"), "earlier");
}

TEST_F(StrainedProgram, WaitsForPipesThatDoNotBlock) {
  ASSERT_EQ(run("generate path -n 120 -o graph.txt"), 0);
  const std::string solve = "solve graph.txt --algorithm distance-vector -o -";
  ASSERT_EQ(run(solve + " 2>&1"), 0);
  const std::string all = out;
  ASSERT_EQ(run(solve), 0);
  const std::string table = out;
  ASSERT_GT(table.size(), 2 * 65'536);
  // Starts the program with one end of a new pipe as its `descriptor`, and returns the other end.
  const auto start_on_pipe = [](const std::string& arguments, int descriptor) {
    std::array<int, 2> ends{};
    EXPECT_EQ(pipe(ends.data()), 0);
    fcntl(ends.at(descriptor), F_SETFL, O_NONBLOCK);
    const pid_t child = start(fmt::format("exec {} {}", program(), arguments), [&] {
      dup2(ends.at(descriptor), descriptor);
      close(ends.at(1 - descriptor));
    });
    close(ends.at(descriptor));
    return std::pair{child, ends.at(1 - descriptor)};
  };
  const auto dawdle = [] { std::this_thread::sleep_for(std::chrono::milliseconds(5)); };

  const auto [writer, from] = start_on_pipe(solve + " 2>&1", STDOUT_FILENO);
  std::string received;
  std::array<char, 4096> chunk{};
  for (ssize_t size = 0; (size = read(from, chunk.data(), chunk.size())) > 0; dawdle()) {
    received.append(chunk.data(), size);
  }
  close(from);
  EXPECT_EQ(finish(writer).status, 0);
  EXPECT_TRUE(received == all) << received.size() << " of " << all.size() << " bytes";

  const auto [reader, to] = start_on_pipe("verify graph.txt - >out 2>err", STDIN_FILENO);
  const auto earlier_handler = std::signal(SIGPIPE, SIG_IGN);
  for (std::size_t at = 0; at < table.size(); at += chunk.size(), dawdle()) {
    const std::string part = table.substr(at, chunk.size());
    EXPECT_EQ(write(to, part.data(), part.size()), part.size());
  }
  std::signal(SIGPIPE, earlier_handler);
  close(to);
  EXPECT_EQ(finish(reader).status, 0) << text_of("err");
  EXPECT_THAT(text_of("out"), HasSubstr("verified, 14400 rows"));
}

TEST_F(StrainedProgram, EndsOnASignalAsProcessOne) {
  const std::string unshare = "unshare --map-root-user --pid --fork ";
  if (finish(start(unshare + "cat /proc/thread-self/children >out 2>err")).status != 0)
    GTEST_SKIP() << "this needs namespaces";
  for (const int signal : {SIGTERM, SIGINT}) {
    // The pipe opens once the program reads it, and by then it has its handlers. After the signal
    // it gets a graph, so a program that lives on ends with status 0.
    const std::string script = fmt::format(
        "rm -f pipe; mkfifo pipe; set -m; {}{} solve pipe >out 2>err & exec 3>pipe; "
        "kill -{} $(cat /proc/$!/task/$!/children); trap '' PIPE; echo 0 1 >&3; exec 3>&-; wait $!",
        unshare, program(), signal);
    const auto undo_nohup = [&] { std::signal(signal, SIG_DFL); };
    EXPECT_EQ(finish(start("exec 2>log; " + script, undo_nohup)).status, 128 + signal)
        << text_of("log");
  }
}

TEST_F(StrainedProgram, DrawsPlotsWhenTheCallerIgnoresChildren) {
  if (finish(start("command -v gnuplot >out")).status != 0) GTEST_SKIP() << "this needs gnuplot";
  const std::string study =
      " study --algorithms distance-vector --families ring --sizes 4,8 --search-steps 0";
  EXPECT_EQ(finish(start("trap '' CHLD; exec " + program() + study + " >out 2>err")).status, 0)
      << text_of("err");
}

// A line appears after half a second, so a pipe holds the program up for longer.
TEST_F(StrainedProgram, ShowsProgressOutsideTheRunOnATerminal) {
  const auto shown_by = [](const std::string& command) {
    const int terminal = posix_openpt(O_RDWR | O_NOCTTY);
    EXPECT_TRUE(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);
    const pid_t child =
        start(command, [&] { dup2(open(ptsname(terminal), O_WRONLY | O_NOCTTY), STDERR_FILENO); });
    std::string text;
    std::array<char, 4096> chunk{};
    for (ssize_t size = 0; (size = read(terminal, chunk.data(), chunk.size())) > 0;) {
      text.append(chunk.data(), size);
    }
    EXPECT_EQ(finish(child).status, 0) << text;
    close(terminal);
    return text;
  };
  ASSERT_EQ(run("generate sparse -n 65 -o graph.txt"), 0);
  ASSERT_EQ(finish(start("mkfifo late")).status, 0);
  const auto after_a_wait = [](const std::string& file, const std::string& arguments) {
    return fmt::format("{{ sleep 0.7; cat {}; }} >late & {} {} >out", file, program(), arguments);
  };
  const std::string solving = shown_by(after_a_wait(
      "graph.txt", "solve late --algorithm distance-vector -o table.csv --html page.html"));
  EXPECT_THAT(solving, AllOf(HasSubstr(" s, writing the table"), HasSubstr(" s, building the page"),
                             testing::EndsWith("\r\x1b[K")));
  EXPECT_THAT(shown_by(after_a_wait("table.csv", "verify graph.txt late")),
              ContainsRegex(" s, verifying the table: [0-9]+ pairs"));
}

}  // namespace
}  // namespace congest
