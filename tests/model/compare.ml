(* compare KIND FILE: puts each question in FILE to the definitions extracted from Coq, and stops
   at the first answer that is not the one that the C++ gave on the next line. cases.hpp describes
   the questions. Exit status: 0 all agree, 1 an answer differs, 2 the input is unusable. *)
open Printf
module P = Proved

let rec nat k = if k = 0 then P.O else P.S (nat (k - 1))
let int = let rec count k = function P.O -> k | P.S m -> count (k + 1) m in count 0
let show k = string_of_int (int k)
let words = String.concat " "

(* How often the cases reached something worth comparing. *)
let tallies = Hashtbl.create 8
let tally what k =
  Hashtbl.replace tallies what (k + Option.value ~default:0 (Hashtbl.find_opt tallies what))

(* Reading a question. [next] returns its next number, and -1 stands for "none". *)

let repeat k read = Array.to_list (Array.init k (fun _ -> read ()))
let optional next read = match next () with -1 -> None | first -> Some (read (nat first))

let read_graph next =
  let n = nat (next ()) in
  let arc () =
    let tail = nat (next ()) in
    let head = nat (next ()) in
    ((tail, head), nat (next ())) in
  P.digraph_of_arcs n (repeat (next ()) arc)

let read_trees next =
  let n = next () in
  let seat () = optional next (fun parent -> (parent, nat (next ()))) in
  let tree () = let root = nat (next ()) in { P.root; seats = repeat n seat } in
  let trees = repeat (next ()) tree in
  if not (List.for_all (P.is_tree (nat n)) trees) then failwith "the C++ built a non-tree";
  (nat n, trees)

(* The answers. *)

let trees next =
  let graph = read_graph next in
  let graph = if next () = 1 then P.reversed graph else graph in
  let hops = nat (next ()) in
  let describe root =
    let tree = List.mapi (fun v cell -> (v, cell)) (P.csssp_tree graph hops (nat root)) in
    let children v = tree |> List.filter_map (function
      | u, Some { P.entry_parent = Some p; _ } when int p = v -> Some (sprintf "%d," u)
      | _ -> None) in
    tree |> List.filter_map (fun (v, cell) -> cell |> Option.map (fun entry ->
      let distance, depth = entry.P.entry_label in
      tally "seats" 1;
      sprintf "tree=%d,node=%d,distance=%s,hops=%s,parent=%s,children=%s" root v (show distance)
        (show depth) (Option.fold ~none:"none" ~some:show entry.P.entry_parent)
        (String.concat "" (children v)))) in
  words (List.concat_map describe (repeat (next ()) next))

let cuts next =
  let n, trees = read_trees next in
  let chosen, rest = P.cut_bottlenecks n trees in
  tally "with a bottleneck" (Bool.to_int (chosen <> []));
  tally "with several" (Bool.to_int (List.length chosen > 1));
  let counts c tree = P.members n tree |> List.map (fun v ->
    sprintf "tree=%d,node=%s,count=%s" c (show v) (show (P.subtree_size n tree v))) in
  words (List.map (fun b -> "cut=" ^ show b) chosen @ List.concat (List.mapi counts rest))

let messages next =
  let n, uncut = read_trees next in
  let _, trees = P.cut_bottlenecks n uncut in
  let rounds = int (P.frames n trees n) in
  (* A round without messages changes no state, so all later rounds are silent too. *)
  let rec run round network sent =
    match P.messages n trees network with
    | _ :: _ as traffic when round <= rounds ->
      let describe m = P.(sprintf "round=%d,from=%s,to=%s,tree=%s,origin=%s" round
                            (show m.sender) (show m.receiver) (show m.blocker) (show m.origin)) in
      run (round + 1) (P.one_round n trees network) (List.rev_map describe traffic @ sent)
    | _ -> (network, List.rev sent) in
  let network, sent = run 1 (P.after n trees P.O) [] in
  let delivered c { P.root; _ } =
    P.queue (P.at_node network root) (nat c) |> List.filter (( <> ) root) |> List.map int
    |> List.sort compare |> List.map (sprintf "tree=%d,delivered=%d" c) in
  tally "messages" (List.length sent);
  words (sent @ List.concat (List.mapi delivered trees)
         @ [ sprintf "rounds=%d,messages=%d" rounds (List.length sent) ])

let verdicts next =
  let graph = read_graph next in
  let n = int graph.P.order in
  let row () = optional next (fun distance ->
    let hops = nat (next ()) in
    { P.entry_label = (distance, hops); entry_parent = optional next Fun.id }) in
  let table = repeat n (fun () -> repeat n row) in
  let plain = P.verify graph table and strict = P.verify_with_ties graph table in
  tally (if strict then "right" else if plain then "right with other ties" else "wrong") 1;
  let verdict passes = if passes then "passes" else "fails" in
  sprintf "plain=%s strict=%s" (verdict plain) (verdict strict)

(* The comparison. *)

let split line = List.filter (( <> ) "") (String.split_on_char ' ' line)

let rec first_difference = function
  | [], [] -> None
  | a :: coq, b :: cpp when a = b -> first_difference (coq, cpp)
  | coq, cpp ->
    let first = function word :: _ -> word | [] -> "nothing more" in
    Some (first coq, first cpp)

let ask answer question =
  let numbers = Queue.of_seq (List.to_seq (split question)) in
  let reply = answer (fun () -> int_of_string (Queue.take numbers)) in
  if not (Queue.is_empty numbers) then failwith "a question is too long";
  reply

let compare_all kind answer file =
  let rec from case =
    match input_line file with
    | exception End_of_file -> case - 1
    | question ->
      match first_difference (split (ask answer question), split (input_line file)) with
      | None -> from (case + 1)
      | Some (coq, cpp) ->
        printf "%s differ in case %d: Coq has %s; the C++ has %s\n" kind case coq cpp;
        exit 1 in
  let cases = from 1 in
  if cases = 0 then failwith "there is no case";
  let seen = List.sort compare (List.of_seq (Hashtbl.to_seq tallies)) in
  printf "same %s on %d inputs (%s)\n" kind cases
    (String.concat ", " (List.map (fun (what, k) -> sprintf "%d %s" k what) seen))

let () =
  let kinds = [ "trees", trees; "cuts", cuts; "messages", messages; "verdicts", verdicts ] in
  match Sys.argv with
  | [| _; kind; path |] when List.mem_assoc kind kinds -> (
    try compare_all kind (List.assoc kind kinds) (open_in path)
    with error -> eprintf "compare: %s: %s\n" path (Printexc.to_string error); exit 2)
  | _ -> prerr_endline "usage: compare trees|cuts|messages|verdicts FILE"; exit 2
