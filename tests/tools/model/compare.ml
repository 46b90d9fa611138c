(* compare KIND FILE: puts each question in FILE to the definitions extracted from Coq, and stops
   at the first answer that is not the one that the C++ gave on the next line. cases.hpp describes
   the questions. Exit status: 0 all agree, 1 an answer differs, 2 the input is unusable. *)
open Printf
module P = Proved

let rec nat k = if k = 0 then P.O else P.S (nat (k - 1))
let int = let rec count k = function P.O -> k | P.S m -> count (k + 1) m in count 0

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

(* The answers. *)

let verdicts next =
  let graph = read_graph next in
  let n = int graph.P.order in
  let row () = optional next (fun distance ->
    let hops = nat (next ()) in
    { P.entry_label = (distance, hops); entry_parent = optional next Fun.id }) in
  let table = repeat n (fun () -> repeat n row) in
  let plain = P.verify graph table and strict = P.verify_with_ties graph table in
  tally (if strict then "right" else if plain then "right with other ties" else "wrong") 1;
  let distance entry = fst entry.P.entry_label in
  let distances = P.verify_distances graph (List.map (List.map (Option.map distance)) table) in
  tally "wrong, but right in distances" (Bool.to_int (distances && not plain));
  let verdict passes = if passes then "passes" else "fails" in
  sprintf "plain=%s strict=%s distances=%s" (verdict plain) (verdict strict) (verdict distances)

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
  let kinds = [ "verdicts", verdicts ] in
  match Sys.argv with
  | [| _; kind; path |] when List.mem_assoc kind kinds -> (
    try compare_all kind (List.assoc kind kinds) (open_in path)
    with error -> eprintf "compare: %s: %s\n" path (Printexc.to_string error); exit 2)
  | _ -> prerr_endline "usage: compare verdicts FILE"; exit 2
