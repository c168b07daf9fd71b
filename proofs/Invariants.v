(* Numbers that T does not change, for words of length p modulo a prime p.

   Write t^(k) for t (t-1) ... (t-k+1), and S for the sum of a word's symbols. The k-th invariant is

       I_k(x) = (k+1) sum((c + S)^(k) x_c) - S^(k+1).

   T adds 1 to S and moves each symbol down one coordinate, so c + S stays with its symbol; and the
   second term makes up for the 1 that T adds. Words with different invariants are therefore in
   different orbits. Adding a word of "level j" keeps I_0 ... I_(j-1) and changes I_j. *)
From SeedSearch Require Import Seeds Congruence Shifts.

Fixpoint falling (k : nat) (t : Z) : Z :=
  match k with O => 1 | S k => t * falling k (t - 1) end.

#[global] Instance falling_congruent m k : Proper (congruent m ==> congruent m) (falling k).
Proof.
  induction k as [|k IH]; intros a b H; cbn [falling]; [reflexivity|].
  apply mul_congruent, IH; now rewrite H.
Qed.

Lemma difference_of_falling k t :
  falling (S k) (t + 1) = falling (S k) t + (Z.of_nat k + 1) * falling k t.
Proof.
  revert t. induction k as [|k IH]; intros t; [cbn [falling]; lia|].
  specialize (IH (t - 1)). rewrite Z.sub_add in IH.
  change ((t + 1) * falling (S k) (t + 1 - 1) =
    t * falling (S k) (t - 1) + (Z.of_nat (S k) + 1) * falling (S k) t).
  rewrite Z.add_simpl_r.
  replace (falling (S k) (t - 1)) with (falling (S k) t - (Z.of_nat k + 1) * falling k (t - 1))
    by lia.
  cbn [falling]. lia.
Qed.

Section Invariants.
Variable p : Z.
Hypothesis p_prime : prime p.
Notation "a == b" := (a == b [mod p]) (at level 70).

Let p_at_least_2 : 2 <= p := prime_ge_2 p p_prime.

Definition weight (x : word) : Z := sum_below p x.

Definition moment (k : nat) (s : Z) (x : word) : Z := sum_below p (fun c => falling k (c + s) * x c).

Definition invariant (k : nat) (x : word) : Z :=
  (Z.of_nat k + 1) * moment k (weight x) x - falling (S k) (weight x).

(* ---- Moments ---- *)

Lemma weight_is_a_moment s x : weight x = moment 0 s x.
Proof. apply sum_of_equal_terms. intros. cbn [falling]. lia. Qed.

Lemma moment_of_congruent_start k s t x : s == t -> moment k s x == moment k t x.
Proof. intros H. apply sum_of_congruent_terms. intros. now rewrite H. Qed.

(* y = x + a u *)
Definition adds (x : word) (a : Z) (u y : word) : Prop :=
  forall c, 0 <= c < p -> y c == x c + a * u c.

Lemma moment_is_linear k s x a u y :
  adds x a u y -> moment k s y == moment k s x + a * moment k s u.
Proof.
  intros H. unfold moment. rewrite <- sum_is_linear. apply sum_of_congruent_terms.
  intros c Hc. rewrite (H c Hc). apply equal_is_congruent. ring.
Qed.

Lemma weight_is_linear x a u y : adds x a u y -> weight y == weight x + a * weight u.
Proof. rewrite !(weight_is_a_moment 0). apply moment_is_linear. Qed.

Lemma moment_of_move k s c d : 0 <= c < p -> moment k s (effect (c, d)) = falling k (c + s) * d.
Proof.
  intros Hc. unfold moment, effect. cbn [fst snd].
  rewrite (sum_of_one_term _ _ c), Z.eqb_refl; auto.
  intros i _ Hne. destruct (Z.eqb_spec i c); lia.
Qed.

Lemma weight_of_move c d : 0 <= c < p -> weight (effect (c, d)) = d.
Proof. intros. rewrite (weight_is_a_moment 0), moment_of_move by assumption. cbn [falling]. lia. Qed.

Lemma moment_of_rotation k s x : moment k (s + 1) (rotate p x) == moment k s x.
Proof.
  set (term c := falling k (c + s) * x (c mod p)).
  transitivity (sum_below p (fun c => term (c + 1))).
  { apply sum_of_congruent_terms. intros c _. now replace (c + (s + 1)) with (c + 1 + s) by lia. }
  assert (Hends : term p == term 0).
  { unfold term. rewrite Z.mod_same, Z.mod_0_l by lia.
    now setoid_replace (p + s) with (0 + s) using relation (congruent p) by (exists 1; lia). }
  rewrite sum_moved_by_one, Hends, Z.add_simpl_r by lia.
  apply sum_of_congruent_terms. intros. unfold term. now rewrite Z.mod_small.
Qed.

Lemma moment_of_ones k s : Z.of_nat k + 1 < p -> moment k s (fun _ => 1) == 0.
Proof.
  intros Hk. apply (prime_cancels p (Z.of_nat k + 1)); [auto | apply small_is_no_multiple; lia |].
  pose proof (sum_moved_by_one p (fun c => falling (S k) (c + s))) as Hsum. cbv beta in Hsum.
  rewrite (sum_of_equal_terms p _
    (fun c => falling (S k) (c + s) + (Z.of_nat k + 1) * (falling k (c + s) * 1))) in Hsum.
  - rewrite sum_is_linear in Hsum. fold (moment k s (fun _ => 1)) in Hsum.
    destruct (falling_congruent p (S k) (p + s) (0 + s)) as [q Hq]; [exists 1 | exists q]; lia.
  - intros c _. replace (c + 1 + s) with (c + s + 1) by lia. rewrite difference_of_falling. ring.
Qed.

(* ---- T keeps every invariant ---- *)

Lemma invariant_with_weight k x s :
  weight x == s -> invariant k x == (Z.of_nat k + 1) * moment k s x - falling (S k) s.
Proof. intros H. unfold invariant. now rewrite (moment_of_congruent_start _ _ _ _ H), H. Qed.

Lemma invariant_of_sum k x a u y : adds x a u y -> weight u == 0 ->
  invariant k y == invariant k x + (Z.of_nat k + 1) * moment k (weight x) u * a.
Proof.
  intros H Hu. rewrite (invariant_with_weight k y (weight x)).
  - rewrite (moment_is_linear _ _ _ _ _ _ H). apply equal_is_congruent. unfold invariant. ring.
  - rewrite (weight_is_linear _ _ _ _ H), Hu. apply equal_is_congruent. ring.
Qed.

Lemma same_words_have_same_weight x y : same p p x y -> weight x == weight y.
Proof. apply sum_of_congruent_terms. Qed.

Lemma same_words_have_same_invariants k x y : same p p x y -> invariant k x == invariant k y.
Proof.
  intros H. rewrite (invariant_with_weight k x _ (same_words_have_same_weight _ _ H)).
  apply sub_congruent, reflexivity. apply mul_congruent; [reflexivity|].
  apply sum_of_congruent_terms. intros c Hc. apply mul_congruent; [reflexivity | now apply H].
Qed.

Lemma moment_of_shift k s x : moment k (s + 1) (shift p 1 x) == moment k s x + falling k s.
Proof.
  rewrite (moment_is_linear k _ (rotate p x) 1 (effect (p - 1, 1))).
  - rewrite moment_of_rotation, moment_of_move by lia.
    setoid_replace (p - 1 + (s + 1)) with s using relation (congruent p) by (exists 1; lia).
    apply equal_is_congruent. ring.
  - intros c Hc. apply equal_is_congruent. rewrite shift_rotates_and_adds; lia.
Qed.

Lemma one_shift_adds_one_to_weight x : weight (shift p 1 x) == weight x + 1.
Proof. now rewrite (weight_is_a_moment (0 + 1)), moment_of_shift, <- weight_is_a_moment. Qed.

Lemma one_shift_keeps_invariant k x : invariant k (shift p 1 x) == invariant k x.
Proof.
  rewrite (invariant_with_weight _ _ _ (one_shift_adds_one_to_weight x)).
  rewrite moment_of_shift, difference_of_falling. apply equal_is_congruent. unfold invariant. ring.
Qed.

(* If T adds a to some measure of words, then T^s adds s a. *)
Lemma shifts_add_up (f : word -> Z) a :
  (forall x y, same p p x y -> f x == f y) -> (forall x, f (shift p 1 x) == f x + a) ->
  forall s x, f (shift p s x) == f x + s * a.
Proof.
  intros Hsame Hone s x.
  assert (Hnext : forall t, f (shift p (1 + t) x) == f (shift p t x) + a).
  { intros t. rewrite <- Hone. apply Hsame. intros c _. exists 0. rewrite shifts_compose; lia. }
  induction s as [|s [k IH]|s [k IH]] using Z.peano_ind.
  - rewrite Z.add_0_r. apply Hsame. intros c Hc. exists 0. rewrite shift_by_zero; lia.
  - destruct (Hnext s) as [l H]. rewrite Z.add_1_l in H. exists (k + l). lia.
  - destruct (Hnext (Z.pred s)) as [l H]. rewrite Z.add_1_l, Z.succ_pred in H. exists (k - l). lia.
Qed.

Theorem shifts_keep_invariants k s x : invariant k (shift p s x) == invariant k x.
Proof.
  rewrite (shifts_add_up (invariant k) 0 (same_words_have_same_invariants k)).
  - apply equal_is_congruent. ring.
  - intros y. rewrite Z.add_0_r. apply one_shift_keeps_invariant.
Qed.

Theorem orbits_are_full s x : same p p (shift p s x) x -> (p * p | s).
Proof.
  intros H. pose proof (same_words_have_same_weight _ _ H) as Hweight.
  rewrite (shifts_add_up weight 1 same_words_have_same_weight one_shift_adds_one_to_weight)
    in Hweight.
  destruct Hweight as [k Hk]. destruct (H 0) as [l Hl]; [lia|].
  replace s with (0 + k * p) in * by lia.
  rewrite whole_turns_add_a_constant, shift_by_zero in Hl by lia. exists l. nia.
Qed.

(* ---- Levels ---- *)

Definition agree (j : nat) (x y : word) : Prop :=
  forall k, (k < j)%nat -> invariant k x == invariant k y.

(* Moment j is the first that does not vanish. *)
Definition level (j : nat) (u : word) : Prop :=
  (forall k s, (k < j)%nat -> moment k s u == 0) /\ forall s, ~ moment j s u == 0.

Lemma level_has_weight_zero j u : (1 <= j)%nat -> level j u -> weight u == 0.
Proof. intros Hj [H _]. rewrite (weight_is_a_moment 0). now apply H. Qed.

Lemma level_keeps_earlier_invariants j x a u y :
  (1 <= j)%nat -> level j u -> adds x a u y -> agree j y x.
Proof.
  intros Hj Hu H k Hk. rewrite (invariant_of_sum _ _ _ _ _ H) by now apply (level_has_weight_zero j).
  rewrite (proj1 Hu) by assumption. apply equal_is_congruent. ring.
Qed.

Lemma level_changes_its_invariant j x u a y b z : (1 <= j)%nat -> Z.of_nat j + 1 < p ->
  level j u -> adds x a u y -> adds x b u z -> invariant j y == invariant j z -> a == b.
Proof.
  intros Hj Hp Hu Hy Hz H. pose proof (level_has_weight_zero j u Hj Hu) as Hweight.
  rewrite (invariant_of_sum _ _ _ _ _ Hy Hweight), (invariant_of_sum _ _ _ _ _ Hz Hweight) in H.
  apply (prime_cancels p (moment j (weight x) u)); auto.
  { rewrite <- congruent_to_zero. apply Hu. }
  apply (prime_cancels p (Z.of_nat j + 1)); [auto | apply small_is_no_multiple; lia |].
  destruct H as [q H]. exists q. lia.
Qed.

Lemma moment_of_difference k s u v : adds (rotate p u) (-1) u v ->
  moment (S k) (s + 1) v == - (Z.of_nat k + 1) * moment k s u.
Proof.
  intros H. rewrite (moment_is_linear _ _ _ _ _ _ H), moment_of_rotation.
  replace (moment (S k) (s + 1) u) with (moment (S k) s u + (Z.of_nat k + 1) * moment k s u).
  - apply equal_is_congruent. ring.
  - unfold moment. rewrite <- sum_is_linear. apply sum_of_equal_terms. intros.
    rewrite Z.add_assoc, difference_of_falling. ring.
Qed.

(* The rotation of u, less u, is one level higher. *)
Theorem difference_raises_level j u v :
  Z.of_nat j + 1 < p -> level j u -> adds (rotate p u) (-1) u v -> level (S j) v.
Proof.
  intros Hj [Hzero Hfirst] H. split.
  - intros [|k] s Hk; rewrite <- (Z.sub_add 1 s).
    + rewrite (moment_is_linear _ _ _ _ _ _ H), moment_of_rotation, <- !weight_is_a_moment.
      apply equal_is_congruent. ring.
    + rewrite (moment_of_difference _ _ _ _ H), Hzero by lia. apply equal_is_congruent. ring.
  - intros s Hs. rewrite <- (Z.sub_add 1 s), (moment_of_difference _ _ _ _ H) in Hs.
    apply (Hfirst (s - 1)), (prime_cancels p (- (Z.of_nat j + 1))); auto.
    + apply small_is_no_multiple. lia.
    + now rewrite Z.mul_0_r.
Qed.

End Invariants.
