(* The 2-path for a prime p >= 5, from which the tower starts.

   Add 3 at coordinate p-1; then 1 at each of p-3, p-4, ..., 2; then -1 at p-2, 1 at 0, and 1 at p-1.
   Half of invariant 1 runs through 0, 3, 4, ..., p-1, 2, 1, so the rows differ in it. The total is
   (1, 0, 1, ..., 1, -1, 4), whose moments are 0, 0 and -6, so it has level 2. *)
From SeedSearch Require Import Seeds Walks Congruence Shifts Invariants Paths.

Section Ground.
Variable p : Z.
Hypothesis p_prime : prime p.
Hypothesis p_at_least_5 : 5 <= p.
Notation "a == b" := (a == b [mod p]) (at level 70).

Definition ground_move (i : Z) : move :=
  if i =? 0 then (p - 1, 3)
  else if i <=? p - 4 then (p - 2 - i, 1)
  else if i =? p - 3 then (p - 2, -1)
  else if i =? p - 2 then (0, 1)
  else (p - 1, 1).

Definition ground : list move := map (fun i => ground_move (Z.of_nat i)) (seq 0 (Z.to_nat p)).

Lemma length_of_ground : length ground = Z.to_nat p.
Proof. unfold ground. now rewrite map_length, seq_length. Qed.

Lemma row_of_ground i c : (i < Z.to_nat p)%nat ->
  row ground (S i) c = row ground i c + effect (ground_move (Z.of_nat i)) c.
Proof.
  intros Hi. rewrite row_succ by now rewrite length_of_ground. do 2 f_equal.
  rewrite (nth_indep _ _ (ground_move (Z.of_nat 0))) by now rewrite length_of_ground.
  unfold ground. now rewrite (map_nth (fun i => ground_move (Z.of_nat i))), seq_nth.
Qed.

Lemma ground_moves_are_legal i : 0 <= i -> legal p p (ground_move i).
Proof.
  intros. unfold ground_move. by_cases; (split; [|apply small_is_no_multiple]; cbn [fst snd]; lia).
Qed.

Lemma move_changes_invariant_1 x c d y : 0 <= c < p -> adds p x 1 (effect (c, d)) y ->
  weight p y == weight p x + d /\
  invariant p 1 y == invariant p 1 x + 2 * d * (c + weight p x) + d * (d + 1).
Proof.
  intros Hc H. pose proof (weight_is_linear p _ _ _ _ H) as Hweight.
  rewrite weight_of_move, Z.mul_1_l in Hweight by assumption. split; [assumption|].
  rewrite (invariant_with_weight p 1 y _ Hweight), (moment_is_linear p _ _ _ _ _ _ H).
  rewrite moment_of_move by assumption.
  replace (moment p 1 (weight p x + d) x) with (moment p 1 (weight p x) x + d * weight p x).
  - apply equal_is_congruent. unfold invariant. cbn [falling]. lia.
  - unfold moment, weight. rewrite <- sum_is_linear. apply sum_of_equal_terms. intros.
    cbn [falling]. lia.
Qed.

Definition ground_weight (i : Z) : Z := if i =? 0 then 0 else if i <=? p - 3 then i + 2 else i.
Definition ground_node (i : Z) : Z := if i =? 0 then 0 else if i <=? p - 3 then i + 2 else p - i.

Lemma invariant_1_of_ground i : (i < Z.to_nat p)%nat ->
  weight p (row ground i) == ground_weight (Z.of_nat i) /\
  invariant p 1 (row ground i) == 2 * ground_node (Z.of_nat i).
Proof.
  induction i as [|i IH]; intros Hi.
  - assert (Hzero : forall k s, moment p k s (row ground 0) = 0).
    { intros. unfold moment. rewrite (sum_of_constant p 0); try lia. intros. apply Z.mul_0_r. }
    unfold invariant. now rewrite (weight_is_a_moment p 0), !Hzero.
  - destruct IH as [IHweight IHnode]; [lia|].
    destruct (move_changes_invariant_1 (row ground i) (fst (ground_move (Z.of_nat i)))
      (snd (ground_move (Z.of_nat i))) (row ground (S i))) as [-> ->].
    + apply ground_moves_are_legal. lia.
    + intros c _. now rewrite row_of_ground, Z.mul_1_l by lia.
    + rewrite IHnode, IHweight. unfold ground_move, ground_weight, ground_node.
      by_cases; cbn [fst snd]; (split; [exists 0; lia|]).
      all: solve [exists 6; lia | exists 2; lia | exists (-2); lia].
Qed.

Lemma ground_rows_differ : rows_differ p 2 ground.
Proof.
  intros i i'. rewrite length_of_ground. intros Hi Hi' Hagree. specialize (Hagree 1%nat (le_n 2)).
  rewrite (proj2 (invariant_1_of_ground i Hi)), (proj2 (invariant_1_of_ground i' Hi')) in Hagree.
  apply prime_cancels in Hagree; [| assumption | apply small_is_no_multiple; lia].
  generalize (near_and_congruent_is_equal _ _ _ Hagree). unfold ground_node. by_cases; lia.
Qed.

Lemma total_of_ground c : 0 <= c < p ->
  total ground c = 1 - effect (1, 1) c - 2 * effect (p - 2, 1) c + 3 * effect (p - 1, 1) c.
Proof.
  intros Hc.
  assert (Hdescent : forall i, Z.of_nat i <= p - 4 -> row ground (S i) c =
    if c =? p - 1 then 3 else if c =? p - 2 then 0 else if p - 2 - Z.of_nat i <=? c then 1 else 0).
  { induction i as [|i IH]; intros Hi; rewrite row_of_ground, ?IH by lia;
      change (row ground 0 c) with 0; unfold ground_move; by_cases;
      unfold effect; cbn [fst snd]; by_cases; lia. }
  rewrite <- row_length, length_of_ground.
  replace (Z.to_nat p) with (S (S (S (S (Z.to_nat (p - 4)))))) by lia.
  rewrite 3 row_of_ground, Hdescent by lia. unfold ground_move.
  by_cases; unfold effect; cbn [fst snd]; by_cases; lia.
Qed.

Lemma moment_of_ground k s : (k <= 2)%nat ->
  moment p k s (total ground) == - falling k (1 + s) - 2 * falling k (s - 2) + 3 * falling k (s - 1).
Proof.
  intros Hk.
  rewrite (moment_is_linear p k s (fun c => 1 + -1 * effect (1, 1) c + -2 * effect (p - 2, 1) c)
    3 (effect (p - 1, 1))) by (intros c Hc; rewrite total_of_ground by assumption; exists 0; lia).
  rewrite (moment_is_linear p k s (fun c => 1 + -1 * effect (1, 1) c) (-2) (effect (p - 2, 1)))
    by now intros c _.
  rewrite (moment_is_linear p k s (fun _ => 1) (-1) (effect (1, 1))) by now intros c _.
  rewrite moment_of_ones, !moment_of_move by (auto; lia).
  setoid_replace (p - 2 + s) with (s - 2) using relation (congruent p) by (exists 1; lia).
  setoid_replace (p - 1 + s) with (s - 1) using relation (congruent p) by (exists 1; lia).
  apply equal_is_congruent. ring.
Qed.

Lemma ground_has_level_2 : level p 2 (total ground).
Proof.
  split.
  - intros [|[|k]] s Hk; try lia; rewrite moment_of_ground by lia; exists 0; cbn [falling]; lia.
  - intros s. rewrite moment_of_ground by lia. intros [q Hq]. cbn [falling] in Hq.
    destruct (prime_mult p p_prime 2 3) as [H|H]; [exists (- q); lia | |];
      revert H; apply small_is_no_multiple; lia.
Qed.

Theorem ground_is_a_path : path p 2 ground.
Proof.
  split.
  - apply Forall_map, Forall_forall. intros. apply ground_moves_are_legal. lia.
  - rewrite length_of_ground. change (Z.of_nat 2) with 2. lia.
  - unfold ground. now replace (Z.to_nat p) with (S (Z.to_nat (p - 1))) by lia.
  - unfold ground. replace (Z.to_nat p) with (S (Z.to_nat (p - 1))) by lia.
    rewrite seq_S, map_app. cbn [map]. rewrite last_last. unfold ground_move. now by_cases.
  - apply ground_has_level_2.
  - apply ground_rows_differ.
Qed.

Lemma ground_rises c : 0 <= c < p -> c <> 1 -> c <> p - 2 -> In (c, 1) ground.
Proof.
  intros. apply in_map_iff. exists (Z.to_nat (if c =? p - 1 then p - 1 else p - 2 - c)).
  rewrite in_seq. unfold ground_move.
  destruct (Z.eqb_spec c (p - 1)); by_cases; (split; [f_equal|]; lia).
Qed.

End Ground.
