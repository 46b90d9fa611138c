(* Reads a question, puts it to the code extracted from Coq, and prints the answer.

   twin bound ALGORITHM HOPS NODES ELECT         prints the closed form of each step
   twin solve ALGORITHM HOPS SET_FIRST STAGED    runs the network
   twin replay ALGORITHM HOPS SET_FIRST STAGED   runs single nodes, on mail that it is given

   HOPS is 0 for the algorithm's own. Both solve and replay read
     nodes N
     arc TAIL HEAD WEIGHT
     draw PIECE SET STEP TURN NUMBER   for randomized, in the order drawn; all count from 0
   If solve also reads
     ids ID...                         one for each node, in increasing order
   then the nodes go by those ids, and start with the election. For each component, solve prints
     component ROUNDS NODE...
     message ROUND SENDER RECEIVER WORD...
     route SOURCE TARGET DISTANCE HOPS VIA
   with each node's rank in its component. The graph of replay is connected. It also reads
     follow ROUNDS NODE...
   and the messages to those nodes, and prints the messages of each of them in turn. *)
module Coq = Extracted

let closed_forms = [ "paper", Coq.paper_bounds; "hitting-set", Coq.hitting_set_bounds;
                     "pipelined-hitting-set", Coq.pipelined_bounds ]

let print name words = print_string (String.concat " " (name :: words) ^ "\n")
let number = Z.to_string
let no_node = "4294967295"
let word = Option.fold ~none:no_node ~some:number
let word_of text = if text = no_node then None else Some (Z.of_string text)
let hops_of text = if text = "0" then None else Some (Z.of_string text)

(* What follows [kind] in each line of the input that starts with it. *)
let lines_of =
  let rec read lines = match read_line () with
    | line -> read (String.split_on_char ' ' line :: lines)
    | exception End_of_file -> List.rev lines in
  let input = lazy (read []) in
  fun kind -> Lazy.force input |> List.filter_map (function
    | first :: fields when first = kind -> Some (Array.of_list fields)
    | _ -> None)

let read_graph () =
  let arcs = Hashtbl.create 64 in
  lines_of "arc" |> List.map (Array.map Z.of_string)
  |> List.iter (fun arc -> Hashtbl.add arcs (arc.(0), arc.(1)) arc.(2));
  { Coq.order = Z.of_string (List.hd (lines_of "nodes")).(0);
    weight = fun tail head -> Hashtbl.find_opt arcs (tail, head) }

(* The tosses with which the leader of a component of n nodes draws the given numbers. *)
let read_coins component n =
  let per_draw = Z.to_int (Coq.tosses_per_draw n) and per_step = Z.to_int (Coq.tosses_per_step n)
  and per_set = Z.to_int (Coq.tosses_per_set n) in
  let draws = lines_of "draw" |> List.map (Array.map int_of_string)
              |> List.filter (fun draw -> draw.(0) = component) in
  let start draw = draw.(1) * per_set + draw.(2) * per_step + draw.(3) * per_draw in
  let coins = Array.make (List.fold_left (fun _ last -> start last + per_draw) 0 draws) false in
  draws |> List.iter (fun draw ->
    for digit = 0 to per_draw - 1 do
      coins.(start draw + digit) <- Z.testbit (Z.of_int draw.(4)) digit
    done);
  Array.to_list coins

(* The node program for a component of n nodes, and the rounds that Theorem 1.1 allows it. *)
let algorithm name options component n = match name with
  | "paper" -> Coq.paper options, Coq.paper_bound options.Coq.hops n
  | "hitting-set" -> Coq.hitting_set options, Coq.hitting_set_bound options.Coq.hops n
  | "pipelined-hitting-set" ->
    Coq.pipelined_hitting_set options, Coq.pipelined_bound options.Coq.hops n
  | "randomized" ->
    (* Only the mean of its rounds is bounded. *)
    let coins = read_coins component n in
    (fun me -> Coq.randomized options (Coq.coins_at me.Coq.self coins) me), Z.of_int max_int
  | _ -> failwith ("no algorithm is called " ^ name)

let print_round round traffic =
  List.sort compare traffic |> List.iter (fun ((sender, receiver), words) ->
    print "message"
      (string_of_int round :: number sender :: number receiver :: List.map word words))

let print_component nodes (transcript, tables) =
  print "component" (string_of_int (List.length transcript) :: List.map number nodes);
  transcript |> List.iteri (fun before -> print_round (before + 1));
  tables |> List.iteri (fun target -> List.iteri (fun source ->
    Option.iter (fun ((distance, hops), via) ->
      print "route"
        [ string_of_int source; string_of_int target; number distance; number hops; word via ])))

(* Runs a component whose nodes go by [ids]. Like the C++, the outcome names the nodes by rank. *)
let run_with_election ids component program rounds =
  let ranks = List.mapi (fun rank id -> id, Z.of_int rank) ids in
  let rank id = List.assoc id ranks in
  let weight tail head = match List.assoc_opt tail ranks, List.assoc_opt head ranks with
    | Some tail, Some head -> component.Coq.weight tail head
    | _ -> None in
  let graph = { Coq.order = Z.succ (List.fold_left Z.max Z.zero ids); weight } in
  let message ((sender, receiver), words) = (rank sender, rank receiver), words in
  let route (label, via) = label, Option.map rank via in
  let table route_from = List.map (fun id -> Option.map route (route_from id)) ids in
  Z.add rounds (Coq.election_rounds component.Coq.order)
  |> Coq.run_with_ids graph ids (Coq.elect_first program)
  |> Option.map (fun (transcript, results) ->
    List.rev (List.rev_map (List.map message) transcript), List.map table results)

let solve algorithm graph =
  let run nodes = match lines_of "ids" with
    | [] -> Coq.run
    | ids :: _ -> run_with_election (List.map (fun v -> Z.of_string ids.(Z.to_int v)) nodes) in
  Coq.components graph |> List.iteri (fun index nodes ->
    let component = Coq.restrict graph nodes in
    let program, rounds = algorithm index component.Coq.order in
    match run nodes component program rounds with
    | Some outcome -> print_component nodes outcome
    | None -> failwith "the network refused the run, which Theorem 1.1 rules out")

let replay algorithm graph =
  let program, _ = algorithm 0 graph.Coq.order and mail = Hashtbl.create 65536 in
  lines_of "message" |> List.iter (fun fields ->
    let words = Array.to_list (Array.sub fields 3 (Array.length fields - 3)) in
    Hashtbl.add mail (int_of_string fields.(0), Z.of_string fields.(2))
      (Z.of_string fields.(1), List.map word_of words));
  let follow rounds node =
    let state = ref (program (Coq.view_of graph node)) in
    for round = 1 to rounds do
      Coq.outbox_of !state |> List.map (fun (receiver, words) -> (node, receiver), words)
      |> print_round round;
      state := Coq.resume !state (List.sort compare (Hashtbl.find_all mail (round, node)))
    done in
  lines_of "follow" |> List.iter (fun fields ->
    List.tl (Array.to_list fields) |> List.map Z.of_string
    |> List.iter (follow (int_of_string fields.(0))))

let () =
  (* The stack holds a frame per round, and each minor collection scans it. *)
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 20 };
  match Sys.argv with
  | [| _; "bound"; name; hops; nodes; elect |] ->
    let bounds = List.assoc name closed_forms and n = Z.of_string nodes in
    let election = if bool_of_string elect then [ Coq.election_rounds n ] else [] in
    print "bound" (List.map number (election @ bounds (hops_of hops) n))
  | [| _; ("solve" | "replay" as command); name; hops; set_first; staged |] ->
    let options = { Coq.hops = hops_of hops; set_first = bool_of_string set_first;
                    staged = bool_of_string staged } in
    (if command = "solve" then solve else replay) (algorithm name options) (read_graph ())
  | _ -> prerr_endline "twin: see the top of twin.ml for the arguments"; exit 2
