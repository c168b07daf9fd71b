(* Arithmetic for the other files: congruences that can be rewritten with, and finite sums. *)
Require Import ZArith Lia.
Require Export Znumtheory Setoid Morphisms.
#[local] Open Scope Z_scope.

(* Split the goal by each of its comparisons, and drop the cases that cannot arise. *)
Ltac by_cases :=
  repeat match goal with
  | |- context [if ?a =? ?b then _ else _] => destruct (Z.eqb_spec a b); try (exfalso; lia)
  | |- context [if ?a <=? ?b then _ else _] => destruct (Z.leb_spec a b); try (exfalso; lia)
  end.

Definition congruent (m a b : Z) : Prop := (m | a - b).
Notation "a == b [mod m ]" := (congruent m a b) (at level 70, b at next level).

#[global] Instance congruent_equivalence m : Equivalence (congruent m).
Proof.
  split.
  - intros a. exists 0. lia.
  - intros a b [k H]. exists (- k). lia.
  - intros a b c [k H] [l H']. exists (k + l). lia.
Qed.

#[global] Instance add_congruent m : Proper (congruent m ==> congruent m ==> congruent m) Z.add.
Proof. intros a b [k H] c d [l H']. exists (k + l). lia. Qed.

#[global] Instance sub_congruent m : Proper (congruent m ==> congruent m ==> congruent m) Z.sub.
Proof. intros a b [k H] c d [l H']. exists (k - l). lia. Qed.

#[global] Instance mul_congruent m : Proper (congruent m ==> congruent m ==> congruent m) Z.mul.
Proof.
  intros a b [k H] c d [l H']. exists (k * c + b * l).
  replace a with (b + k * m) by lia. replace c with (d + l * m) by lia. ring.
Qed.

Lemma equal_is_congruent m a b : a = b -> a == b [mod m].
Proof. now intros ->. Qed.

Lemma congruent_to_zero m a : a == 0 [mod m] <-> (m | a).
Proof. unfold congruent. now rewrite Z.sub_0_r. Qed.

Lemma mod_is_congruent m a : m <> 0 -> a mod m == a [mod m].
Proof. intros. exists (- (a / m)). rewrite Z.mod_eq; lia. Qed.

Lemma congruent_iff_equal_mod m a b : m <> 0 -> a == b [mod m] <-> a mod m = b mod m.
Proof.
  intros Hm. split.
  - intros [k H]. replace a with (b + k * m) by lia. now apply Z.mod_add.
  - intros H. now rewrite <- (mod_is_congruent m a), H, mod_is_congruent.
Qed.

Lemma near_and_congruent_is_equal m a b : a == b [mod m] -> - m < a - b < m -> a = b.
Proof. intros [k H] Hnear. assert (k = 0) by nia. lia. Qed.

Lemma small_is_no_multiple m a : 0 < Z.abs a < m -> ~ (m | a).
Proof. intros Ha [k H]. assert (k = 0) by nia. lia. Qed.

Lemma prime_cancels p a b c : prime p -> ~ (p | a) -> a * b == a * c [mod p] -> b == c [mod p].
Proof.
  unfold congruent. rewrite <- Z.mul_sub_distr_l. intros Hp Ha H.
  destruct (prime_mult _ Hp _ _ H); tauto.
Qed.

Fixpoint sum_of_first (count : nat) (f : Z -> Z) : Z :=
  match count with O => 0 | S k => sum_of_first k f + f (Z.of_nat k) end.

(* f 0 + ... + f (n - 1) *)
Definition sum_below (n : Z) (f : Z -> Z) : Z := sum_of_first (Z.to_nat n) f.

Lemma sum_below_zero f : sum_below 0 f = 0.
Proof. reflexivity. Qed.

Lemma sum_below_succ n f : 0 <= n -> sum_below (n + 1) f = sum_below n f + f n.
Proof.
  intros. unfold sum_below. replace (Z.to_nat (n + 1)) with (S (Z.to_nat n)) by lia.
  cbn [sum_of_first]. now rewrite Z2Nat.id.
Qed.

Lemma sum_of_congruent_terms m n f g :
  (forall c, 0 <= c < n -> f c == g c [mod m]) -> sum_below n f == sum_below n g [mod m].
Proof.
  intros H. unfold sum_below. assert (Hk : (Z.to_nat n <= Z.to_nat n)%nat) by lia. revert Hk.
  generalize (Z.to_nat n) at 1 3 4. intros k. induction k; intros; cbn [sum_of_first].
  - reflexivity.
  - now rewrite IHk, H by lia.
Qed.

Lemma sum_of_equal_terms n f g :
  (forall c, 0 <= c < n -> f c = g c) -> sum_below n f = sum_below n g.
Proof.
  intros H. destruct (sum_of_congruent_terms 0 n f g); [|lia]. intros. now rewrite H.
Qed.

Lemma sum_is_linear n a f g :
  sum_below n (fun c => f c + a * g c) = sum_below n f + a * sum_below n g.
Proof. unfold sum_below. induction (Z.to_nat n); cbn [sum_of_first]; lia. Qed.

Lemma sum_of_constant n a f : 0 <= n -> (forall c, 0 <= c < n -> f c = a) -> sum_below n f = n * a.
Proof.
  intros Hn H. rewrite (sum_of_equal_terms _ _ _ H). rewrite <- (Z2Nat.id n Hn) at 2.
  unfold sum_below. induction (Z.to_nat n); cbn [sum_of_first]; lia.
Qed.

Lemma sum_of_one_term n f c :
  0 <= c < n -> (forall d, 0 <= d < n -> d <> c -> f d = 0) -> sum_below n f = f c.
Proof.
  intros Hc. assert (Hn : c + 1 <= n) by lia. pattern n. apply Z.le_ind with (n := c + 1); auto.
  - now intros ? ? ->.
  - intros H. rewrite sum_below_succ, (sum_of_constant c 0); try lia. intros. apply H; lia.
  - intros k Hk IH H. rewrite <- Z.add_1_r, sum_below_succ, IH, (H k); try lia.
    intros. apply H; lia.
Qed.

Lemma sum_moved_by_one n f :
  0 <= n -> sum_below n (fun c => f (c + 1)) = sum_below n f + f n - f 0.
Proof.
  revert n. apply natlike_ind; [rewrite !sum_below_zero; lia|].
  intros n Hn IH. rewrite <- Z.add_1_r, !sum_below_succ; lia.
Qed.

Lemma sums_commute a b f :
  sum_below a (fun i => sum_below b (f i)) = sum_below b (fun j => sum_below a (fun i => f i j)).
Proof.
  unfold sum_below at 1 4. induction (Z.to_nat a) as [|k IH]; cbn [sum_of_first].
  - unfold sum_below. induction (Z.to_nat b); cbn [sum_of_first]; lia.
  - rewrite IH, <- (Z.mul_1_l (sum_below b (f _))), <- sum_is_linear.
    apply sum_of_equal_terms. intros. lia.
Qed.
