(* A full arrangement gives a single-track Gray code of all the words, and so does a seed.

   The code has T^(kl) x(i) at position kr + i. Moving on r positions applies T^l, so with l l' = 1
   modulo mn, moving on r c l' positions applies T^c. That brings coordinate c to coordinate 0, so
   every head reads the track that head 0 reads. *)
From SeedSearch Require Import Statement Seeds Walks Congruence Shifts.

(* The two words differ in exactly one coordinate. *)
Definition adjacent (m n : Z) (x y : word) : Prop :=
  exists c, 0 <= c < n /\ forall d, 0 <= d < n -> (x d == y d [mod m] <-> d <> c).

(* Rows x 0 ... x (r-1), one from each orbit of T, with closing shift l. *)
Record arrangement (m n r : Z) (x : Z -> word) (l : Z) : Prop := {
  arrangement_length : r * (m * n) = m ^ n;
  arrangement_steps : forall i, 0 <= i < r - 1 -> adjacent m n (x i) (x (i + 1));
  arrangement_closes : adjacent m n (x (r - 1)) (shift n l (x 0));
  arrangement_unit : exists l', l * l' == 1 [mod m * n];
  arrangement_orbits : forall i j s, 0 <= i < r -> 0 <= j < r ->
    same m n (shift n s (x i)) (x j) -> i = j /\ (m * n | s)
}.

Lemma a_move_gives_an_adjacent_word m n x y c d : legal m n (c, d) ->
  (forall b, 0 <= b < n -> y b == x b + effect (c, d) b [mod m]) -> adjacent m n x y.
Proof.
  intros [Hc Hd] H. exists c. split; [assumption|]. intros b Hb. rewrite (H b Hb).
  unfold effect. cbn [fst snd] in *. destruct (Z.eqb_spec b c).
  - split; [|easy]. intros [k Hk] _. apply Hd. exists (- k). lia.
  - now rewrite Z.add_0_r.
Qed.

Lemma shift_keeps_adjacent m n s x y : adjacent m n x y -> adjacent m n (shift n s x) (shift n s y).
Proof.
  intros (c & Hc & H). exists ((c - s) mod n). split; [apply Z.mod_pos_bound; lia|]. intros d Hd.
  transitivity (x ((d + s) mod n) == y ((d + s) mod n) [mod m]).
  { unfold shift, congruent. now rewrite Z.add_add_simpl_r_r. }
  rewrite H by (apply Z.mod_pos_bound; lia). apply not_iff_compat. split.
  - intros <-. rewrite Zminus_mod_idemp_l, Z.add_simpl_r, Z.mod_small; lia.
  - intros ->. rewrite Zplus_mod_idemp_l, Z.sub_add, Z.mod_small; lia.
Qed.

Section Code.
Variables (m n r : Z) (x : Z -> word) (l l' : Z).
Hypothesis m_positive : 0 < m.
Hypothesis n_positive : 0 < n.
Hypothesis r_positive : 0 < r.
Hypothesis arranged : arrangement m n r x l.
Hypothesis inverse : l * l' == 1 [mod m * n].

Definition word_at (t : Z) : word := shift n (l * (t / r)) (x (t mod r)).

Lemma word_in_lap k i : 0 <= i < r -> word_at (i + k * r) = shift n (l * k) (x i).
Proof. intros. unfold word_at. rewrite Z.div_add, Z.mod_add, Z.div_small, Z.mod_small; auto; lia. Qed.

Lemma position_in_lap t : exists k i, t = i + k * r /\ 0 <= i < r.
Proof. exists (t / r), (t mod r). split; [rewrite Z.mod_eq | apply Z.mod_pos_bound]; lia. Qed.

Lemma every_head_reads_the_track t c u :
  u == t + c * l' * r [mod m ^ n] -> word_at u 0 == word_at t c [mod m].
Proof.
  rewrite <- (arrangement_length _ _ _ _ _ arranged). intros [q Hq].
  destruct (position_in_lap t) as (k & i & -> & Hi), inverse as [a Ha].
  replace u with (i + (k + c * l' + q * (m * n)) * r) by lia. rewrite !word_in_lap by assumption.
  apply congruent_shifts_agree; [lia|]. exists (c * a + l * q).
  apply (f_equal (Z.mul c)) in Ha. lia.
Qed.

Lemma words_differ t u : 0 <= t < m ^ n -> 0 <= u < m ^ n -> same m n (word_at t) (word_at u) -> t = u.
Proof.
  destruct (position_in_lap t) as (k & i & -> & Hi), (position_in_lap u) as (k' & j & -> & Hj).
  rewrite !word_in_lap by assumption. intros Ht Hu Hsame.
  destruct (arrangement_orbits _ _ _ _ _ arranged i j (- (l * k') + l * k)) as [<- Hs]; auto.
  { intros c Hc. pose proof (shift_keeps_same m n (- (l * k')) _ _ n_positive Hsame c) as H.
    now rewrite !shifts_compose, Z.add_opp_diag_l, shift_by_zero in H by lia. }
  assert (k == k' [mod m * n]) as [q Hq].
  { rewrite <- (Z.mul_1_l k), <- (Z.mul_1_l k'), <- inverse.
    destruct Hs as [q Hq]. exists (l' * q). apply (f_equal (Z.mul l')) in Hq. lia. }
  apply (near_and_congruent_is_equal (m ^ n)); [|lia].
  rewrite <- (arrangement_length _ _ _ _ _ arranged). exists q. apply (f_equal (Z.mul r)) in Hq. lia.
Qed.

Lemma neighbours_are_adjacent t : adjacent m n (word_at t) (word_at (t + 1)).
Proof.
  destruct (position_in_lap t) as (k & i & -> & Hi). destruct (Z.eq_dec i (r - 1)) as [->|Hne].
  - replace (r - 1 + k * r + 1) with (0 + (k + 1) * r) by lia. rewrite !word_in_lap by lia.
    destruct (shift_keeps_adjacent m n (l * k) _ _ (arrangement_closes _ _ _ _ _ arranged))
      as (c & Hc & H).
    exists c. split; [assumption|]. intros d Hd.
    rewrite Z.mul_add_distr_l, Z.mul_1_r, <- shifts_compose by lia. now apply H.
  - replace (i + k * r + 1) with (i + 1 + k * r) by lia. rewrite !word_in_lap by lia.
    apply shift_keeps_adjacent, arranged. lia.
Qed.

Definition track (t : nat) : nat := Z.to_nat (word_at (Z.of_nat t) 0 mod m).
Definition offset (c : nat) : nat := Z.to_nat ((Z.of_nat c * l' * r) mod m ^ n).
Let period := (Z.to_nat m ^ Z.to_nat n)%nat.

Lemma period_is_the_power : Z.of_nat period = m ^ n.
Proof. unfold period. rewrite Nat2Z.inj_pow, !Z2Nat.id; lia. Qed.

Lemma readings_are_words t c :
  Z.of_nat (reading track offset period t c) = word_at (Z.of_nat t) (Z.of_nat c) mod m.
Proof.
  assert (Hpower : 0 < m ^ n) by (apply Z.pow_pos_nonneg; lia).
  unfold reading, track, offset. rewrite Z2Nat.id by now apply Z.mod_pos_bound.
  apply congruent_iff_equal_mod, every_head_reads_the_track; [lia|].
  rewrite Nat2Z.inj_mod, Nat2Z.inj_add, period_is_the_power, Z2Nat.id by now apply Z.mod_pos_bound.
  now rewrite !mod_is_congruent by lia.
Qed.

Lemma equal_readings_are_congruent t u c :
  reading track offset period t c = reading track offset period u c <->
  word_at (Z.of_nat t) (Z.of_nat c) == word_at (Z.of_nat u) (Z.of_nat c) [mod m].
Proof. rewrite congruent_iff_equal_mod, <- !readings_are_words; lia. Qed.

Lemma the_words_are_a_code : has_code m n.
Proof.
  exists track, offset. fold period. pose proof period_is_the_power as Hperiod. split; [|split].
  - intros t _. unfold track. pose proof (Z.mod_pos_bound (word_at (Z.of_nat t) 0) m). lia.
  - intros t u Ht Hu H. apply Nat2Z.inj, words_differ; try lia. intros c Hc.
    rewrite <- (Z2Nat.id c) by lia. apply equal_readings_are_congruent, H. lia.
  - intros t _. destruct (neighbours_are_adjacent (Z.of_nat t)) as (c & Hc & H).
    exists (Z.to_nat c). split; [lia|]. intros d Hd.
    rewrite equal_readings_are_congruent, Nat2Z.inj_succ, <- Z.add_1_r, H; lia.
Qed.

End Code.

Theorem arrangement_gives_code m n r x l : 0 < m -> 0 < n -> arrangement m n r x l -> has_code m n.
Proof.
  intros Hm Hn H. destruct (arrangement_unit _ _ _ _ _ H) as [l' Hl'].
  apply (the_words_are_a_code m n r x l l'); auto.
  pose proof (arrangement_length _ _ _ _ _ H). pose proof (Z.pow_pos_nonneg m n). nia.
Qed.

Lemma a_seed_is_an_arrangement m n walk : 0 < m -> 0 < n -> seed m n walk ->
  arrangement m n (Z.of_nat (length walk)) (fun i => row walk (Z.to_nat i)) 1.
Proof.
  intros Hm Hn [Hlegal Hclosed (d & Hwrap & Hd) Hlength Horbits]. split.
  - assumption.
  - intros i Hi. destruct (nth (Z.to_nat i) walk (0, 0)) as [c a] eqn:E.
    apply (a_move_gives_an_adjacent_word m n _ _ c a); rewrite <- E.
    + apply Forall_nth; [assumption | lia].
    + intros b _. replace (Z.to_nat (i + 1)) with (S (Z.to_nat i)) by lia. now rewrite row_succ by lia.
  - destruct (exists_last (l := walk)) as (front & wrap & ->).
    { intros ->. pose proof (Z.pow_pos_nonneg m n). simpl in Hlength. lia. }
    rewrite last_last in Hwrap. subst wrap.
    replace (Z.to_nat (_ - 1)) with (length front) by (rewrite app_length; simpl; lia).
    rewrite row_app_left, row_length by lia.
    apply (a_move_gives_an_adjacent_word m n _ _ (n - 1) (d + 1)); [split; cbn [fst snd]; auto; lia|].
    intros c Hc. rewrite shift_rotates_and_adds by assumption. destruct (Hclosed c Hc) as [k Hk].
    exists (- k). rewrite total_app in Hk. unfold rotate, row. cbn [Z.to_nat firstn total] in *.
    unfold effect in *. cbn [fst snd] in *. destruct (c =? n - 1); lia.
  - now exists 1.
  - intros i j s Hi Hj Hsame. apply Horbits in Hsame; intuition lia.
Qed.

Theorem seed_gives_code m n walk : 2 <= m -> 1 <= n -> seed m n walk -> has_code m n.
Proof. intros Hm Hn H. eapply arrangement_gives_code, a_seed_is_an_arrangement, H; lia. Qed.
