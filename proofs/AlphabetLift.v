(* The alphabet lift: an ample seed for (m, n) gives one for (qm, n).

   Read the seed's moves modulo qm. Its rows are then apart modulo the group of words whose symbols are
   all multiples of m. For j = n-1 down to 1, add a multiple of m to one rise on coordinate j, so that
   the walk ends m higher there than on coordinate 0, and make q laps. In the end no two rows differ
   by a constant multiple of m, and those are the only powers of T that keep a word modulo m. *)
From SeedSearch Require Import Seeds Walks Covers.

Section AlphabetLift.
  Variables (q m n : Z) (base : list move).
  Hypotheses (Hq : 2 <= q) (Hm : 2 <= m) (Hn : 2 <= n).
  Hypotheses (Hseed : seed m n base) (Hample : ample m n base).

  Let kernel (x : word) : Prop := forall c, 0 <= c < n -> (m | x c).

  (* The words of the kernel in which coordinates j and above agree with coordinate 0. *)
  Let level (j : Z) (x : word) : Prop := kernel x /\ forall c, j <= c < n -> (q * m | x c - x 0).

  Let lifted j := cover (q * m) n base kernel (level j) (q ^ (n - j)).

  Lemma kernel_group : group kernel.
  Proof. intros x y a b z Hx Hy E c Hc. exact (divide_combination _ _ _ a b _ (Hx c Hc) (Hy c Hc) (E c)). Qed.

  Lemma level_group j : group (level j).
  Proof.
    intros x y a b z [Kx Hx] [Ky Hy] E. split; [exact (kernel_group x y a b z Kx Ky E)|].
    intros c Hc. apply (divide_combination _ _ _ a b _ (Hx c Hc) (Hy c Hc)). rewrite !E. ring.
  Qed.

  Lemma divide_smaller_alphabet z : (q * m | z) -> (m | z).
  Proof. apply Z.divide_trans, Z.divide_factor_r. Qed.

  Lemma base_is_lifted : lifted n base.
  Proof.
    unfold lifted. rewrite Z.sub_diag. apply base_covers_itself.
    - apply kernel_group.
    - refine (Forall_impl _ _ (seed_legal _ _ _ Hseed)).
      intros a [Hc Hd]. split; auto using divide_smaller_alphabet.
    - split; [exact (seed_closed _ _ _ Hseed) | lia].
    - now intros x [Hx _].
    - intros i j Hi Hj Hij. apply (seed_orbits _ _ _ Hseed i j (0 * n)); trivial.
      intros c Hc. rewrite shift_by_lengths, Z.add_0_r by trivial. now apply Hij.
  Qed.

  Lemma lift_one_coordinate j walk : 1 <= j < n -> lifted (j + 1) walk -> 2 <= rises walk j ->
    exists walk', lifted j walk' /\ (forall c, 0 <= c < n -> (q * m | total walk' c)) /\
      forall c, q * (rises walk c - if j =? c then 1 else 0) <= rises walk' c.
  Proof.
    intros Hj Hcover Hrises. pose proof (cover_end _ _ _ _ _ _ _ Hcover) as [Kend _].
    set (extra := m - total walk j + total walk 0). set (b := (j, 1 + extra)).
    assert (Hextra : (m | extra)).
    { apply Z.divide_add_r; [apply Z.divide_sub_r; [reflexivity|] |]; apply Kend; lia. }
    assert (Egain : forall c, gain j b c = if c =? j then extra else 0).
    { intros c. unfold gain, minus, effect, b. cbn [fst snd]. destruct (c =? j); ring. }
    assert (Htraded : lifted (j + 1) (trade j b 1 walk)).
    { apply trade_keeps_cover; try lia; auto using kernel_group, level_group.
      - now intros x [Hx _].
      - split; [simpl; lia|]. intros Hb%divide_smaller_alphabet.
        assert (H1 : (m | 1)) by (apply (divide_combination _ _ _ 1 (-1) _ Hb Hextra); cbn [b snd]; ring).
        apply Z.divide_pos_le in H1; lia.
      - split; intros c Hc; rewrite !Egain.
        + destruct (c =? j); auto using Z.divide_0_r.
        + destruct (Z.eqb_spec c j), (Z.eqb_spec 0 j); try lia. apply Z.divide_0_r. }
    assert (Estep : total (trade j b 1 walk) j - total (trade j b 1 walk) 0 = m).
    { rewrite !total_trade, !Egain, Z.eqb_refl by lia. destruct (Z.eqb_spec 0 j); lia. }
    pose proof (cover_end _ _ _ _ _ _ _ Htraded) as [Ktraded _].
    assert (Hzero : forall a c, (q | a) -> 0 <= c < n -> (q * m | a * total (trade j b 1 walk) c)).
    { intros a c [u ->] Hc. destruct (Ktraded c Hc) as [v ->]. exists (u * v). ring. }
    exists (laps (Z.to_nat q) (trade j b 1 walk)). split; [|split].
    - unfold lifted. replace (n - j) with (Z.succ (n - (j + 1))) by lia. rewrite Z.pow_succ_r by lia.
      apply laps_refine_cover with (level (j + 1)); try lia; auto using kernel_group, level_group.
      + now intros x [Hx _].
      + intros x [Kx Hx]. split; trivial. intros. apply Hx. lia.
      + intros a. split.
        * intros [_ Ha]. specialize (Ha j ltac:(lia)). cbv beta in Ha.
          rewrite <- Z.mul_sub_distr_l, Estep in Ha. apply Z.mul_divide_cancel_r in Ha; [trivial | lia].
        * intros Ha. split; intros c Hc; [now apply Z.divide_mul_r, Ktraded|].
          apply Z.divide_sub_r; apply Hzero; trivial; lia.
    - intros c Hc. rewrite total_laps, Z2Nat.id by lia. now apply Hzero.
    - intros c. rewrite rises_laps, rises_trade, Z2Nat.id by lia.
      apply Z.mul_le_mono_nonneg_l; [|destruct (is_rise c b)]; lia.
  Qed.

  Lemma lift_coordinates_from j : 1 <= j <= n - 1 ->
    exists walk, lifted j walk /\ (forall c, 0 <= c < n -> (q * m | total walk c)) /\
      forall c, 0 <= c < n -> 2 <= rises walk c /\ rises base c <= rises walk c.
  Proof.
    intros [Hlow Hhigh]. revert j Hhigh Hlow. refine (Z.left_induction _ _ (n - 1) _ _).
    - intros _. pose proof (ample_last _ _ _ Hample).
      destruct (lift_one_coordinate (n - 1) base) as (walk & Hcover & Hend & Hrises); try lia.
      { rewrite Z.sub_add. apply base_is_lifted. }
      exists walk. do 2 (split; trivial). intros c Hc. specialize (Hrises c).
      pose proof (ample_each _ _ _ Hample c Hc). destruct (Z.eqb_spec (n - 1) c) as [E|]; [rewrite E in *|]; nia.
    - intros j Hj IH Hlow. destruct IH as (walk & Hcover & _ & Hrises); [lia|].
      destruct (lift_one_coordinate j walk) as (walk' & Hcover' & Hend & Hrises');
        [lia | trivial | apply Hrises; lia |].
      exists walk'. do 2 (split; trivial). intros c Hc. specialize (Hrises' c).
      specialize (Hrises c Hc). destruct (j =? c); nia.
  Qed.

  Lemma lifted_orbits_differ walk i j s : lifted 1 walk -> (i < length walk)%nat -> (j < length walk)%nat ->
    same (q * m) n (shift n s (row walk i)) (row walk j) -> i = j /\ (q * m * n | s).
  Proof.
    intros [_ _ _ _ Hover Hapart] Hi Hj Hsame.
    destruct (Hover i Hi) as (i0 & Hi0 & Ki), (Hover j Hj) as (j0 & Hj0 & Kj).
    destruct (orbits_over_seed m n base i0 j0 s (row walk i) (row walk j)) as [<- [t ->]]; trivial.
    { intros c Hc. now apply divide_smaller_alphabet, Hsame. }
    assert (Hconstant : forall c, 0 <= c < n -> (q * m | row walk i c + t * m - row walk j c)).
    { intros c Hc. rewrite <- (shift_by_lengths n), <- Z.mul_assoc by trivial. now apply Hsame. }
    pose proof (Hconstant 0 ltac:(lia)) as Hfirst.
    assert (i = j) as <-.
    { apply Hapart; trivial. split.
      - apply (kernel_group _ _ 1 (-1) _ Ki Kj). intros. unfold minus. ring.
      - intros c Hc. apply (divide_combination _ _ _ 1 (-1) _ (Hconstant c ltac:(lia)) Hfirst).
        unfold minus. ring. }
    split; trivial. rewrite Z.add_simpl_l in Hfirst. rewrite Z.mul_assoc.
    now apply Z.mul_divide_mono_r.
  Qed.

  Lemma alphabet_lift_of_seed : has_ample_seed (q * m) n.
  Proof.
    destruct (lift_coordinates_from 1) as (walk & Hcover & Hend & Hrises); [lia|].
    pose proof Hcover as [Hlegal Hwrap Hlength _ _ _]. exists walk. split; split; trivial.
    - destruct (seed_wrap _ _ _ Hseed) as (d & E & Hd). exists d.
      split; [congruence | auto using divide_smaller_alphabet].
    - rewrite Hlength, Z.pow_mul_l, <- (seed_length _ _ _ Hseed).
      replace (q ^ n) with (q * q ^ (n - 1)); [ring|]. rewrite <- Z.pow_succ_r by lia. f_equal. lia.
    - intros i j s. now apply lifted_orbits_differ.
    - intros c Hc. specialize (Hrises c Hc). lia.
    - apply Hrises. lia.
    - rewrite Z.odd_mul. intros [_ Hodd]%andb_prop c Hc. specialize (Hrises c Hc).
      pose proof (ample_odd _ _ _ Hample Hodd c Hc). lia.
  Qed.
End AlphabetLift.

Theorem alphabet_lift m m' n : 2 <= m -> 0 < m' -> (m | m') -> 2 <= n ->
  has_ample_seed m n -> has_ample_seed m' n.
Proof.
  intros Hm Hm' [q ->] Hn (base & Hseed & Hample). destruct (Z.eq_dec q 1) as [->|].
  - rewrite Z.mul_1_l. now exists base.
  - apply alphabet_lift_of_seed with base; trivial. nia.
Qed.
