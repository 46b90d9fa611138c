(* Reads a question, puts it to the code extracted from Coq, and prints the answer.

   twin bound ALGORITHM HOPS NODES            prints the closed form of each step
   twin solve ALGORITHM HOPS SET_FIRST STAGED reads n, then "tail head weight" for each arc

   HOPS is 0 for the algorithm's own. For each piece of the graph, solve prints
     piece ROUNDS NODE...
     message ROUND SENDER RECEIVER WORD...
     route SOURCE TARGET DISTANCE HOPS VIA
   with the piece's own ids. *)
module Coq = Extracted

let algorithms = [
  "paper", Coq.(paper, paper_bound, paper_bounds);
  "hitting-set", Coq.(hitting_set, hitting_set_bound, hitting_set_bounds) ]

let print name words = print_string (String.concat " " (name :: words) ^ "\n")
let number = Z.to_string
let no_node = "4294967295"
let word = Option.fold ~none:no_node ~some:number
let hops_of text = if text = "0" then None else Some (Z.of_string text)

let read_graph () =
  let next () = Scanf.scanf " %s" Fun.id in
  let order = Z.of_string (next ()) and arcs = Hashtbl.create 64 in
  let rec read_arcs () = match next () with
    | "" -> ()
    | tail ->
      let head = next () in
      Hashtbl.add arcs (Z.of_string tail, Z.of_string head) (Z.of_string (next ()));
      read_arcs () in
  read_arcs ();
  { Coq.order; weight = fun tail head -> Hashtbl.find_opt arcs (tail, head) }

let print_piece ids (transcript, tables) =
  print "piece" (string_of_int (List.length transcript) :: List.map number ids);
  transcript |> List.iteri (fun before traffic ->
    List.sort compare traffic |> List.iter (fun ((sender, receiver), words) ->
      print "message"
        (string_of_int (before + 1) :: number sender :: number receiver :: List.map word words)));
  tables |> List.iteri (fun target -> List.iteri (fun source ->
    Option.iter (fun ((distance, hops), via) ->
      print "route"
        [ string_of_int source; string_of_int target; number distance; number hops; word via ])))

let solve (program, bound, _) options =
  let graph = read_graph () in
  Coq.pieces graph |> List.iter (fun ids ->
    let piece = Coq.restrict graph ids in
    match Coq.run piece (program options) (bound options.Coq.hops piece.Coq.order) with
    | Some outcome -> print_piece ids outcome
    | None -> failwith "the network refused the run, which Theorem 1.1 rules out")

let () =
  (* The stack holds a frame per round, and each minor collection scans it. *)
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 20 };
  match Sys.argv with
  | [| _; "bound"; name; hops; nodes |] ->
    let _, _, bounds = List.assoc name algorithms in
    print "bound" (List.map number (bounds (hops_of hops) (Z.of_string nodes)))
  | [| _; "solve"; name; hops; set_first; staged |] ->
    solve (List.assoc name algorithms)
      { Coq.hops = hops_of hops; set_first = bool_of_string set_first;
        staged = bool_of_string staged }
  | _ -> prerr_endline "twin: see the top of twin.ml for the arguments"; exit 2
