(* The powers of T compose as powers should, and T^n adds 1 to every symbol. *)
From SeedSearch Require Import Seeds Congruence.

Lemma shift_by_zero n x c : 0 <= c < n -> shift n 0 x c = x c.
Proof. intros. unfold shift. rewrite Z.add_0_r, Z.mod_small, Z.div_small; lia. Qed.

Lemma shift_reads_further_on n s t x c d : c + s = d + t -> shift n s x c = shift n t x d.
Proof. unfold shift. now intros ->. Qed.

Lemma whole_turns_add_a_constant n s k x c : n <> 0 -> shift n (s + k * n) x c = shift n s x c + k.
Proof. intros. unfold shift. rewrite Z.add_assoc, Z.mod_add, Z.div_add; lia. Qed.

Lemma shifts_compose n s t x c : n <> 0 -> shift n s (shift n t x) c = shift n (s + t) x c.
Proof.
  intros Hn. unfold shift at 1. rewrite <- whole_turns_add_a_constant by assumption.
  apply shift_reads_further_on. rewrite Z.mod_eq; lia.
Qed.

Lemma shift_keeps_same m n s x y : 0 < n -> same m n x y ->
  forall c, shift n s x c == shift n s y c [mod m].
Proof. intros Hn H c. apply add_congruent; [|reflexivity]. now apply H, Z.mod_pos_bound. Qed.

Lemma congruent_shifts_agree m n s t x c d : n <> 0 ->
  c + s == d + t [mod m * n] -> shift n s x c == shift n t x d [mod m].
Proof.
  intros Hn [k H]. exists k.
  rewrite (shift_reads_further_on n s (t + k * m * n) x c d), whole_turns_add_a_constant; lia.
Qed.

Definition rotate (n : Z) (x : word) : word := fun c => x ((c + 1) mod n).

Lemma next_coordinate n c : 0 <= c < n -> (c + 1) mod n = if c =? n - 1 then 0 else c + 1.
Proof.
  intros. destruct (Z.eqb_spec c (n - 1)); [|apply Z.mod_small; lia].
  replace (c + 1) with n by lia. apply Z.mod_same. lia.
Qed.

Lemma shift_rotates_and_adds n x c :
  0 <= c < n -> shift n 1 x c = rotate n x c + effect (n - 1, 1) c.
Proof.
  intros. unfold shift, rotate, effect. cbn [fst snd]. f_equal.
  destruct (Z.eqb_spec c (n - 1)); [|apply Z.div_small; lia].
  replace (c + 1) with n by lia. apply Z.div_same. lia.
Qed.
