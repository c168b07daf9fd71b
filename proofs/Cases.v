(* If m >= 3, n >= 4 and every prime factor of n divides m, then (m, n) has an ample seed.

   Such an n is a multiple of a prime p >= 5, or of 9, 6 or 4. Each case has a base seed. Lift its
   alphabet to m, and then its length to n, one prime at a time. *)
Require Import Znumtheory.
From SeedSearch Require Import Seeds PrimeSeed PairSeed Tables AlphabetLift LengthLift.

Definition admissible (m n : Z) : Prop := forall p, prime p -> (p | n) -> (p | m).

Lemma prime_or_product_induction (P : Z -> Prop) :
  (forall p, prime p -> P p) -> (forall a b, 2 <= a -> 2 <= b -> P a -> P b -> P (a * b)) ->
  forall n, 2 <= n -> P n.
Proof.
  intros Hprime Hproduct n. induction n as [n IH] using (well_founded_ind (Z.lt_wf 0)). intros Hn.
  destruct (prime_dec n) as [|Hcomposite]; [auto|].
  destruct (not_prime_divide n) as (b & Hb & a & ->); [lia | trivial |].
  assert (2 <= a) by nia. apply Hproduct; try apply IH; nia.
Qed.

Lemma lift_length_by m k : 3 <= m -> 2 <= k -> admissible m k ->
  forall n, 2 <= n -> has_ample_seed m n -> has_ample_seed m (k * n).
Proof.
  intros Hm. revert k. refine (prime_or_product_induction _ _ _).
  - intros p Hp Hadmissible n. apply length_lift; auto using Z.divide_refl.
  - intros a b Ha Hb IHa IHb Hadmissible n Hn Hseed. rewrite <- Z.mul_assoc.
    apply IHa; [| nia | apply IHb; trivial]; intros p Hp Hdivides; auto using Z.divide_mul_l, Z.divide_mul_r.
Qed.

Lemma lift_base m0 n0 m n : has_ample_seed m0 n0 -> 3 <= m0 -> 2 <= n0 -> 3 <= m -> 1 <= n ->
  (m0 | m) -> (n0 | n) -> admissible m n -> has_ample_seed m n.
Proof.
  intros Hseed Hm0 Hn0 Hm Hn Hdivides [k ->] Hadmissible.
  apply (alphabet_lift m0 m) in Hseed; trivial; try lia.
  destruct (Z.eq_dec k 1) as [->|]; [now rewrite Z.mul_1_l|].
  apply lift_length_by; trivial; [nia|]. intros p Hp Hk. auto using Z.divide_mul_l.
Qed.

Lemma length_has_base_factor n : 4 <= n ->
  exists d, (d | n) /\ (prime d /\ 5 <= d \/ d = 9 \/ d = 6 \/ d = 4).
Proof.
  intros Hn. assert (H2 : 2 <= n) by lia. revert n H2 Hn. refine (prime_or_product_induction _ _ _).
  - intros p Hp H4. exists p. split; [reflexivity|]. destruct (Z.eq_dec p 4); [tauto|]. left. split; [trivial | lia].
  - intros a b Ha Hb IHa IHb _.
    destruct (Z_le_dec 4 a) as [(d & Hd & Hbase)%IHa|]; [exists d; auto using Z.divide_mul_l|].
    destruct (Z_le_dec 4 b) as [(d & Hd & Hbase)%IHb|]; [exists d; auto using Z.divide_mul_r|].
    exists (a * b). split; [reflexivity|]. right. assert (a = 2 \/ a = 3) as [-> | ->]; lia.
Qed.

Lemma seed_when_4_divides_length m n : 3 <= m -> 1 <= n -> (4 | n) -> admissible m n -> has_ample_seed m n.
Proof.
  intros Hm Hn H4 Hadmissible.
  assert (H2 : (2 | n)) by (apply Z.divide_trans with 4; [now exists 2 | trivial]).
  destruct (Hadmissible 2 prime_2 H2) as [h Em].
  assert (m = 4 \/ m = 8 \/ m = 6 \/ m = 10 \/ 6 <= h) as [E | [E | [E | [E | Hh]]]] by lia.
  - apply (lift_base 4 4 m n seed_4_4); trivial; try exists 1; lia.
  - apply (lift_base 4 4 m n seed_4_4); trivial; try exists 2; lia.
  - apply (lift_base 6 4 m n seed_6_4); trivial; try exists 1; lia.
  - apply (lift_base 10 4 m n seed_10_4); trivial; try exists 1; lia.
  - apply (lift_base (2 * h) 2 m n (pair_seed h Hh)); trivial; try exists 1; lia.
Qed.

Theorem admissible_size_has_seed m n : 3 <= m -> 4 <= n -> admissible m n -> has_ample_seed m n.
Proof.
  intros Hm Hn Hadmissible.
  destruct (length_has_base_factor n Hn) as (d & Hd & [[Hprime H5] | [-> | [-> | ->]]]).
  - apply (lift_base d d m n (prime_seed d Hprime H5)); auto; lia.
  - apply (lift_base 3 9 m n seed_3_9); trivial; try lia.
    apply (Hadmissible 3 prime_3), Z.divide_trans with 9; [now exists 3 | trivial].
  - destruct Hd as [k Ek].
    destruct (Hadmissible 2 prime_2) as [a Ea]; [exists (3 * k); lia|].
    destruct (Hadmissible 3 prime_3) as [b Eb]; [exists (2 * k); lia|].
    apply (lift_base 6 3 m n seed_6_3); trivial; try lia; [exists (a - b) | exists (2 * k)]; lia.
  - apply seed_when_4_divides_length; trivial. lia.
Qed.
