(* For even m = 2h >= 12, the rows (0,0), (1,0), (1,4), (0,4), (0,5), ..., (0,h) are an ample seed of
   length 2. T takes the difference d = x_1 - x_0 to 1 - d. The rows have d = 0, -1, 3, 4, ..., h, and
   modulo m no two of these are equal or sum to 1. *)
From SeedSearch Require Import Seeds Congruence Walks Covers.

Section PairSeed.
  Variable h : Z.
  Hypothesis Hh : 6 <= h.

  Let opening : list move := [(0, 1); (1, 4); (0, -1)].
  Let climb := laps (Z.to_nat (h - 4)) [(1, 1)].
  Let walk := (opening ++ climb) ++ [(1, - h)].

  Lemma pair_walk_length : Z.of_nat (length walk) = h.
  Proof. unfold walk, climb. rewrite !app_length, length_laps. cbn [opening length]. lia. Qed.

  Lemma pair_row_difference i : (i < length walk)%nat ->
    let d := row walk i 1 - row walk i 0 in
    i = 0%nat /\ d = 0 \/ i = 1%nat /\ d = -1 \/ (2 <= i)%nat /\ d = Z.of_nat i + 1.
  Proof.
    intros Hi. pose proof pair_walk_length as Hlength. destruct i as [|[|[|i]]]; [cbn; lia .. |].
    assert (Hclimb : forall k t c, (t <= k)%nat -> row (laps k [(1, 1)]) t c = Z.of_nat t * effect (1, 1) c).
    { unfold row. induction k as [|k IH]; intros [|t] c Ht; trivial; [lia|].
      cbn [laps app firstn total]. rewrite IH; lia. }
    unfold walk. rewrite row_app_left by (unfold walk in Hi; rewrite app_length in Hi; cbn [length] in Hi; lia).
    change (S (S (S i))) with (length opening + i)%nat. rewrite !row_app_right. unfold climb.
    rewrite !Hclimb by lia. cbn - [Z.of_nat Z.add Z.mul]. lia.
  Qed.

  Lemma pair_orbits_differ i j s : (i < length walk)%nat -> (j < length walk)%nat ->
    same (2 * h) 2 (shift 2 s (row walk i)) (row walk j) -> i = j /\ (2 * h * 2 | s).
  Proof.
    intros Hi Hj Hsame. pose proof pair_walk_length as Hlength.
    pose proof (pair_row_difference i Hi) as Di. pose proof (pair_row_difference j Hj) as Dj. cbv zeta in Di, Dj.
    pose proof (Hsame 0 ltac:(lia)) as H0. pose proof (Z.divide_sub_r _ _ _ (Hsame 1 ltac:(lia)) H0) as Hd.
    destruct (Z.Even_or_Odd s) as [[t ->]|[t ->]]; rewrite (Z.mul_comm 2 t) in *.
    - rewrite !shift_by_lengths in * by lia. apply near_and_congruent_is_equal in Hd; [|lia].
      assert (i = j) as <- by lia. split; trivial. rewrite Z.add_simpl_l in H0. now apply Z.mul_divide_mono_r.
    - unfold shift in Hd. replace (1 + (t * 2 + 1)) with (0 + (t + 1) * 2) in Hd by ring.
      replace (0 + (t * 2 + 1)) with (1 + t * 2) in Hd by ring.
      rewrite !Z.mod_add, !Z.div_add, !Z.mod_small, !Z.div_small in Hd by lia.
      apply near_and_congruent_is_equal in Hd; lia.
  Qed.

  Theorem pair_seed : has_ample_seed (2 * h) 2.
  Proof.
    assert (Hrises : rises walk 0 = 1 /\ 2 <= rises walk 1).
    { unfold walk, climb. rewrite !rises_app, !rises_laps. pose proof (rises_nonneg [(1, - h)] 1).
      change (rises [(1, - h)] 0) with 0. set (wrap := [(1, - h)]) in *. cbn - [Z.add Z.mul wrap]. lia. }
    exists walk. split; split.
    - unfold walk. rewrite !Forall_app. repeat split; try apply Forall_laps;
        repeat (apply Forall_cons; [split; cbn [fst snd]; [|apply small_is_no_multiple]; lia|]); constructor.
    - intros c Hc. exists 0. unfold walk, climb. rewrite !total_app, total_laps.
      assert (c = 0 \/ c = 1) as [-> | ->] by lia; cbn - [Z.add Z.mul]; lia.
    - exists (- h). split; [apply last_last | apply small_is_no_multiple; lia].
    - rewrite pair_walk_length. ring.
    - exact pair_orbits_differ.
    - intros c Hc. assert (c = 0 \/ c = 1) as [-> | ->]; lia.
    - apply Hrises.
    - now rewrite Z.odd_mul.
  Qed.
End PairSeed.
