"""Step 6 of the guided tour: far pairs, a bottleneck and the frames."""

from collections import Counter
from itertools import accumulate, pairwise

from drawing import figure, row, shape, text
from tour_run import GridRun, way_up


def far_pairs(run: GridRun) -> str:
    return f"""<h2 id="delivery">Step 6: telling the blockers</h2>
        <p>The distances are now at the wrong end: each node knows how far the blockers are, but
        Step 7 needs the blockers to know. So each node has a <i>message</i> for each of the
        q = {len(run.blockers)} blockers, with its distance in it. To announce all messages to
        everyone would take about nq rounds, which is too many. Instead a message travels along a
        shortest path, in its blocker's <i>in-tree</i> of height H = ⌈n^(2/3)⌉ = {run.height}.</p>
        <p>Nodes too far away for that tree are served by the trick of Step 2 again. A few
        <i>second blockers</i> meet all tree paths of {run.height} hops, and distances through them
        are announced to everyone (Lemma 4.1). Here {run.listed(run.record["second_blockers"])} is
        enough. This took {run.rounds("6 in-trees", "6 second", "6 far")}.</p>"""


def bottleneck(run: GridRun) -> str:
    [cut] = run.record["bottlenecks"]
    name, limit = run.names[cut], run.record["load_limit"]
    before, after = run.record["loads"], run.record["loads_left"]
    styles = {"blocker": run.blockers, "bottleneck": [cut]}

    def loads(caption: str, values: list[int]) -> str:
        return run.picture(caption, (), styles, (run.note(node, load, "over" * (load > limit))
                                                 for node, load in enumerate(values)))

    def lost(root: int) -> list[int]:
        return [node for node in run.in_trees[root] if cut in way_up(run.in_trees[root], node)]

    root = min(run.blockers, key=lambda each: abs(len(lost(each)) - run.size // 2))

    def in_tree(caption: str, gone: list[int]) -> str:
        return run.picture(caption, (run.arrow(node, parent, "message")
                                     for node, parent in run.in_trees[root].items()
                                     if node not in gone),
                           {"blocker": [root], "bottleneck": [cut], "gone": set(gone) - {cut}})

    before_cut = row(in_tree(f"The in-tree of {run.names[root]}: "
                             f"{len(lost(root))} of its messages would go through {name}.", []),
                     loads(f"The loads, from all {len(run.blockers)} in-trees together.", before))
    after_cut = row(in_tree(f"The tree of {run.names[root]} after the cut.", lost(root)),
                    loads(f"The greatest load is now {max(after)}.", after))
    return f"""<h3 id="bottlenecks">A bottleneck and its cut</h3>
        <p>The in-trees overlap, and messages for different blockers queue at the same nodes. A
        node's <i>load</i> is the number of messages that start at it or reach it. No load may
        exceed K = ⌊n√q⌋ = {limit}, but that of {name} is {before[cut]}, so {name} is a
        <i>bottleneck</i>.</p>
        {before_cut}
        <p class="claim"><b>What a bottleneck is for.</b> It is a node where too many messages would
        queue. So every node announces its distance to the bottleneck, once for all blockers. Each
        blocker adds its own distance from the bottleneck, and none of the messages through it has
        to be sent.</p>
        <p>Then {name} and everything behind it is cut out of every in-tree. Each cut saves so much
        that there are at most √q of them (Lemma A.16).
        This took {run.rounds("6 bottlenecks", "6 through")}.</p>
        {after_cut}"""


def frames(run: GridRun) -> str:
    messages, lengths = run.record["messages"], run.record["frames"]
    start = messages[0]["round"]
    busiest = Counter(message["sender"] for message in messages).most_common(1)[0][0]
    sent = {message["round"] - start: message["tree"] for message in messages
            if message["sender"] == busiest}
    served = sorted(set(sent.values()))
    last = messages[-1]["round"] - start
    spans = [span for span in pairwise([0, *accumulate(lengths)]) if span[0] <= last]
    step, bottom = 600 / spans[-1][1], 26 + 24 * len(served)
    shapes = [text((24, 38 + 24 * line), f"for {run.names[run.blockers[tree]]}")
              for line, tree in enumerate(served)]
    for frame, (begin, end) in enumerate(spans, 1):
        shapes += [shape("rect", "frame" if frame % 2 else "frame even", x=50 + step * begin, y=0,
                         width=step * (end - begin), height=bottom + 4),
                   text((50 + step * (begin + end) / 2, 12), f"frame {frame}")]
    numbers: Counter[int] = Counter()
    for at, tree in sent.items():
        numbers[tree] += 1
        x, y = 50 + step * at, 28 + 24 * served.index(tree)
        shapes += [shape("rect", "sent", x=x + 1, y=y, width=step - 2, height=20, rx=3),
                   text((x + step / 2, y + 10), numbers[tree], "inverse")]
    timetable = figure(660, bottom + 6, shapes,
                       f"What {run.names[busiest]}, the busiest node, sends in each round. Its "
                       "message number f for a blocker leaves in frame f at the latest.")
    return f"""<h3 id="frames">The frames</h3>
        <p>The remaining messages now travel. Each node keeps a queue for each blocker and serves
        the queues in turn, one message per round. No node can see when the last message has
        arrived, so how long should they go on?</p>
        <p class="claim"><b>What a frame is for.</b> A frame is a stretch of rounds long enough for
        every node to serve each of its unfinished queues once. So after f frames every node has
        sent f messages for each blocker, or all that it has (Lemma 4.6). No queue ever sees more
        than n messages, so after n frames all know that the delivery is over.</p>
        {row(timetable)}
        <p>Later frames can be shorter, and this is where the cuts pay. A queue that is unfinished
        in frame f has at least f messages in all, and a node has at most K messages. So at most K/f
        queues are left, and frame f lasts min(q, ⌊K/f⌋) rounds: here
        {", ".join(map(str, lengths))}. That makes {run.rounds("6 round")} and not
        nq = {run.size * len(run.blockers)}. In this run the last message moved in round
        {last + 1}.</p>"""


def delivery(run: GridRun) -> str:
    return far_pairs(run) + bottleneck(run) + frames(run)
