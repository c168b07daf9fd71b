(* For m >= 3, a single-track Gray code of all m^n words exists if and only if n divides m^n.

   "Only if" is Period.v. If n divides m^n, every prime factor of n divides m. Then ShortLengths.v gives
   a code for n <= 3. For n >= 4, Cases.v gives a seed and Arrangement.v turns it into a code. *)
Require Import Znumtheory.
From SeedSearch Require Import Statement Seeds Period Arrangement ShortLengths Cases.

Lemma dividing_a_power_is_admissible m n k : 0 <= k -> (n | m ^ k) -> admissible m n.
Proof.
  intros Hk Hn p Hp Hpn. pose proof (Z.divide_trans _ _ _ Hpn Hn) as Hpower. clear Hn Hpn.
  revert k Hk Hpower. refine (natlike_ind _ _ _).
  - intros H1. apply (Z.divide_trans _ _ _ H1), Z.divide_1_l.
  - intros k Hk IH. rewrite Z.pow_succ_r by trivial. intros [H|H]%prime_mult; auto.
Qed.

Theorem admissible_size_has_code m n : 3 <= m -> 1 <= n -> admissible m n -> has_code m n.
Proof.
  intros Hm Hn Hadmissible. assert (n = 1 \/ n = 2 \/ n = 3 \/ 4 <= n) as [-> | [-> | [-> | H4]]] by lia.
  - now apply code_of_length_1.
  - apply code_of_length_2; trivial. now apply (Hadmissible 2 prime_2).
  - apply code_of_length_3; trivial. now apply (Hadmissible 3 prime_3).
  - destruct (admissible_size_has_seed m n Hm H4 Hadmissible) as (walk & Hseed & _).
    apply seed_gives_code with walk; trivial; lia.
Qed.

Theorem existence : existence_statement.
Proof.
  intros m n Hm Hn. split.
  - intros (track & offset & Hcode). eapply length_divides_period; eassumption.
  - intros [k Ek]. rewrite <- (Nat2Z.id m), <- (Nat2Z.id n). apply admissible_size_has_code; try lia.
    apply dividing_a_power_is_admissible with (Z.of_nat n); [lia|].
    exists (Z.of_nat k). now rewrite <- Nat2Z.inj_pow, Ek, Nat2Z.inj_mul.
Qed.
