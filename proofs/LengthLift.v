(* The length lift: an ample seed for (m, n) gives one for (m, qn) if m = qh.

   Cut a long word into q blocks; its fold is their sum. The N = (q-1)n coordinates before the last block
   are digits. Make the seed's moves in the last block: the rows are then apart modulo the words with
   fold 0. Handing a rise from the last block to a digit keeps all folds.

   - Hand one rise to the top digit N-1, and make h laps.
   - For j = N-2 down to 0, hand rises to digit j until the walk ends 1 higher or lower there than on the
     top digit, and make m laps. Digit N-2 takes h-1 rises, or 2 if h = 1. Each later digit takes one.

   In the end no two rows differ by a constant multiple of h, and those are the only powers of T that
   keep a fold. *)
Require Import Znumtheory.
From SeedSearch Require Import Seeds Walks Covers Fold.

Section LengthLift.
  Variables (q h m n N : Z) (short : list move).
  Hypotheses (Hq : 2 <= q) (Hh : 1 <= h) (Hm : 3 <= m) (Hn : 2 <= n).
  Hypotheses (Em : m = q * h) (EN : N = (q - 1) * n).
  Hypotheses (Hseed : seed m n short) (Hample : ample m n short).

  Let base := displace N short.
  Let folded := fold n (Z.to_nat q).
  Let kernel (x : word) : Prop := forall c, 0 <= c < n -> (m | folded x c).

  (* The words of the kernel in which digits j and above are all the same multiple of h. *)
  Let level (j : Z) (x : word) : Prop :=
    kernel x /\ (h | x (N - 1)) /\ forall c, j <= c < N -> (m | x c - x (N - 1)).

  Let long_cover := cover m (q * n) base kernel.
  Let lifted j := long_cover (level j) (m ^ (N - 1 - j) * h).

  Let sizes : n <= N /\ q * n = N + n.
  Proof. nia. Qed.

  Let blocks : Z.of_nat (Z.to_nat q) = q.
  Proof. lia. Qed.

  Lemma kernel_group : group kernel.
  Proof.
    intros x y a b z Hx Hy E c Hc. apply (divide_combination _ _ _ a b _ (Hx c Hc) (Hy c Hc)).
    now apply fold_linear.
  Qed.

  Lemma level_group j : group (level j).
  Proof.
    intros x y a b z (Kx & Tx & Hx) (Ky & Ty & Hy) E. split; [|split].
    - exact (kernel_group x y a b z Kx Ky E).
    - exact (divide_combination _ _ _ a b _ Tx Ty (E _)).
    - intros c Hc. apply (divide_combination _ _ _ a b _ (Hx c Hc) (Hy c Hc)). rewrite !E. ring.
  Qed.

  Lemma folded_minus x y c : folded (minus x y) c = folded x c - folded y c.
  Proof. unfold folded. rewrite (fold_linear _ _ x y 1 (-1)); intros; unfold minus; ring. Qed.

  Lemma folded_base_row i c : 0 <= c < n -> folded (row base i) c = row short i c.
  Proof.
    intros Hc. unfold folded, base, row, displace. rewrite firstn_map, EN.
    apply fold_displace with m; try lia. pose proof (seed_legal _ _ _ Hseed) as Hlegal.
    rewrite <- (firstn_skipn i) in Hlegal. now apply Forall_app in Hlegal.
  Qed.

  Lemma base_is_cover : long_cover kernel 1 base.
  Proof.
    apply base_covers_itself; auto using kernel_group.
    - apply Forall_map. refine (Forall_impl _ _ (seed_legal _ _ _ Hseed)).
      intros a [Hc Hd]. split; [cbn [fst]; lia | exact Hd].
    - intros c Hc. rewrite <- row_length, folded_base_row by trivial.
      unfold base. rewrite length_displace, row_length. now apply (seed_closed _ _ _ Hseed).
    - unfold base at 1 2. rewrite length_displace. intros i j Hi Hj Hij.
      apply (seed_orbits _ _ _ Hseed i j (0 * n)); trivial. intros c Hc.
      rewrite shift_by_lengths, Z.add_0_r, <- !folded_base_row, <- folded_minus by trivial. now apply Hij.
  Qed.

  (* The coordinate of the last block that folds onto the same place as digit j. *)
  Let port j := N + j mod n.
  Let hand j := trade (port j) (j, 1).

  Lemma port_range j : N <= port j < N + n.
  Proof. pose proof (Z.mod_pos_bound j n). unfold port. lia. Qed.

  Lemma port_of_top_block k : 1 <= k <= n -> port (N - k) = N + (n - k).
  Proof. intros. unfold port. f_equal. symmetry. apply Z.mod_unique_pos with (q - 2); lia. Qed.

  Lemma handing_keeps_fold j : 0 <= j < N -> kernel (gain (port j) (j, 1)).
  Proof.
    intros Hj c Hc. pose proof (port_range j). unfold gain. rewrite folded_minus. unfold folded.
    rewrite !fold_effect by (rewrite ?blocks; lia). replace (port j mod n) with (j mod n).
    - rewrite Z.sub_diag. apply Z.divide_0_r.
    - unfold port. rewrite EN, Z.add_comm, Z.mod_add, Z.mod_mod; lia.
  Qed.

  Lemma gain_on_digit j c : c < N -> gain (port j) (j, 1) c = if c =? j then 1 else 0.
  Proof.
    intros. pose proof (port_range j). unfold gain, minus, effect. cbn [fst snd].
    destruct (Z.eqb_spec c (port j)); lia.
  Qed.

  Lemma rise_is_legal j : 0 <= j < N -> legal m (q * n) (j, 1).
  Proof. intros. split; cbn [fst snd]; [|intros H1%Z.divide_pos_le]; lia. Qed.

  Lemma rises_hand j k walk c : 0 <= k <= rises walk (port j) ->
    rises (hand j k walk) c = rises walk c - (if port j =? c then k else 0) + (if j =? c then k else 0).
  Proof.
    intros. unfold hand. rewrite rises_trade by trivial. unfold is_rise. cbn [fst snd]. now destruct (j =? c).
  Qed.

  Lemma handing_leaves_a_rise j k walk : j < N -> 1 <= k < rises walk (port j) ->
    (forall c, j < c < N + n -> 1 <= rises walk c) -> forall c, j <= c < N + n -> 1 <= rises (hand j k walk) c.
  Proof.
    intros Hj Hk Hrises c Hc. rewrite rises_hand by lia. specialize (Hrises c).
    pose proof (rises_nonneg walk c). destruct (Z.eqb_spec (port j) c) as [<-|], (Z.eqb_spec j (port j));
      try destruct (Z.eqb_spec j c); try destruct (Z.eqb_spec j (port j)); lia.
  Qed.

  Lemma lift_top_digit : exists walk, lifted (N - 1) walk /\
    total walk (N - 2) - total walk (N - 1) = - h /\
    rises walk (port (N - 2)) = h * rises short (n - 2) /\
    forall c, N - 1 <= c < N + n -> 1 <= rises walk c.
  Proof.
    assert (Hport : 2 <= rises base (port (N - 1))).
    { unfold base. rewrite port_of_top_block, rises_displace by lia. apply (ample_last _ _ _ Hample). }
    assert (Htraded : long_cover kernel 1 (hand (N - 1) 1 base)).
    { apply trade_keeps_cover; auto using kernel_group; try lia;
        [apply base_is_cover | apply rise_is_legal | apply handing_keeps_fold]; lia. }
    assert (Eend : forall c, c < N -> total (hand (N - 1) 1 base) c = if c =? N - 1 then 1 else 0).
    { intros c Hc. unfold hand. rewrite total_trade, gain_on_digit by lia. unfold base.
      rewrite (total_displace_below m n); [ring | apply Hseed | trivial]. }
    exists (laps (Z.to_nat h) (hand (N - 1) 1 base)). split; [|split; [|split]].
    - unfold lifted. replace (m ^ (N - 1 - (N - 1)) * h) with (h * 1) by (rewrite Z.sub_diag; ring).
      apply laps_refine_cover with kernel; auto using kernel_group, level_group; [now intros x [Hx _] | lia |].
      intros a. unfold level. rewrite Eend, Z.eqb_refl, Z.mul_1_r by lia. split; [tauto|]. repeat split; trivial.
      + now apply (group_multiple _ _ a _ kernel_group (cover_end _ _ _ _ _ _ _ Htraded)).
      + intros c Hc. replace c with (N - 1) by lia. rewrite Eend, Z.eqb_refl by lia. exists 0. ring.
    - rewrite !total_laps, !Eend, Z.eqb_refl by lia. destruct (Z.eqb_spec (N - 2) (N - 1)); lia.
    - rewrite rises_laps, rises_hand, !port_of_top_block, Z2Nat.id by lia. unfold base. rewrite rises_displace.
      rewrite !(proj2 (Z.eqb_neq _ _)); lia.
    - intros c Hc. rewrite rises_laps. enough (1 <= rises (hand (N - 1) 1 base) c) by nia.
      apply handing_leaves_a_rise; try lia. intros d Hd. replace d with (N + (d - N)) by ring.
      unfold base. rewrite rises_displace. apply (ample_each _ _ _ Hample). lia.
  Qed.

  (* A lifted walk that is closed, and rises three times on every coordinate from j on. *)
  Let finished j walk := lifted j walk /\ (forall c, (m | total walk c)) /\
    forall c, j <= c < N + n -> 3 <= rises walk c.

  Lemma lift_one_digit j k sign walk : 0 <= j < N - 1 -> lifted (j + 1) walk ->
    1 <= k < rises walk (port j) -> (forall c, j < c < N + n -> 1 <= rises walk c) ->
    sign = 1 \/ sign = -1 -> (m | total walk j - total walk (N - 1) + k - sign) ->
    finished j (laps (Z.to_nat m) (hand j k walk)).
  Proof.
    intros Hj Hcover Hk Hrises Hsign Hstep.
    assert (Hgain : forall c, j < c < N -> gain (port j) (j, 1) c = 0).
    { intros c Hc. rewrite gain_on_digit by lia. destruct (Z.eqb_spec c j); lia. }
    assert (Htraded : lifted (j + 1) (hand j k walk)).
    { apply trade_keeps_cover; auto using kernel_group, level_group;
        [now intros x [Hx _] | apply rise_is_legal; lia | | lia].
      split; [apply handing_keeps_fold; lia|]. split; intros; rewrite !Hgain by lia; apply Z.divide_0_r. }
    split; [|split].
    - unfold lifted. replace (N - 1 - j) with (Z.succ (N - 1 - (j + 1))) by lia.
      rewrite Z.pow_succ_r, <- Z.mul_assoc by lia.
      apply laps_refine_cover with (level (j + 1)); auto using kernel_group, level_group;
        [now intros x [Hx _] | | lia |].
      { intros x (Kx & Tx & Hx). repeat split; trivial. intros. apply Hx. lia. }
      intros a. split.
      + intros (_ & _ & Ha). specialize (Ha j ltac:(lia)). unfold hand in Ha.
        rewrite !total_trade, (Hgain (N - 1)), gain_on_digit, Z.eqb_refl in Ha by lia.
        apply (divide_combination _ _ _ sign (- sign * a) _ Ha Hstep). destruct Hsign as [-> | ->]; ring.
      + intros Ha. split; [|split].
        * apply (group_multiple _ (total (hand j k walk)) a _ kernel_group); [apply Htraded | trivial].
        * apply Z.divide_mul_l, Z.divide_trans with m; [now exists q | trivial].
        * intros. apply Z.divide_sub_r; now apply Z.divide_mul_l.
    - intros c. rewrite total_laps, Z2Nat.id by lia. apply Z.divide_factor_l.
    - intros c Hc. rewrite rises_laps, Z2Nat.id by lia.
      assert (H1 : 1 <= rises (hand j k walk) c) by (apply handing_leaves_a_rise; trivial; lia).
      clear - H1 Hm. nia.
  Qed.

  (* Only h = 1 needs three rises on a coordinate. *)
  Hypothesis Hodd : h = 1 -> Z.odd m = true.

  Lemma lift_second_digit : exists walk, finished (N - 2) walk.
  Proof.
    destruct lift_top_digit as (walk & Hcover & Eend & Eport & Hrises).
    replace (N - 1) with (N - 2 + 1) in Hcover by ring.
    assert (Hothers : forall c, N - 2 < c < N + n -> 1 <= rises walk c) by (intros; apply Hrises; lia).
    destruct (Z.eq_dec h 1) as [H1|H1]; eexists.
    - pose proof (ample_odd _ _ _ Hample (Hodd H1) (n - 2) ltac:(lia)).
      apply (lift_one_digit _ 2 1 walk); trivial; try lia. exists 0. lia.
    - pose proof (ample_each _ _ _ Hample (n - 2) ltac:(lia)) as Hone.
      apply (lift_one_digit _ (h - 1) (-1) walk); trivial; try lia; [clear - Eport Hone Hh H1; nia|].
      exists 0. lia.
  Qed.

  Lemma lift_digits_from j : 0 <= j <= N - 2 -> exists walk, finished j walk.
  Proof.
    intros [Hlow Hhigh]. revert j Hhigh Hlow. refine (Z.left_induction _ _ (N - 2) _ _).
    - intros _. apply lift_second_digit.
    - intros j Hj IH Hlow. destruct IH as (walk & Hcover & Hend & Hrises); [lia|].
      eexists. apply (lift_one_digit j 1 1 walk); trivial; try lia.
      + pose proof (port_range j). specialize (Hrises (port j)). lia.
      + intros c Hc. specialize (Hrises c). lia.
      + rewrite Z.add_simpl_r. now apply Z.divide_sub_r.
  Qed.

  Lemma lifted_orbits_differ walk i j s : lifted 0 walk -> (i < length walk)%nat -> (j < length walk)%nat ->
    same m (q * n) (shift (q * n) s (row walk i)) (row walk j) -> i = j /\ (m * (q * n) | s).
  Proof.
    intros [_ _ _ _ Hover Hapart] Hi Hj Hsame.
    destruct (Hover i Hi) as (i0 & Hi0 & Ki), (Hover j Hj) as (j0 & Hj0 & Kj).
    unfold base in Hi0, Hj0. rewrite length_displace in Hi0, Hj0.
    destruct (orbits_over_seed m n short i0 j0 s (folded (row walk i)) (folded (row walk j)))
      as [<- [t Es]]; trivial.
    1, 2: intros c Hc; rewrite <- folded_base_row, <- folded_minus; auto.
    { intros c Hc. unfold folded. rewrite <- fold_shift, blocks by lia.
      apply fold_same; trivial. now rewrite blocks. }
    replace s with (t * h * (q * n)) in * by (rewrite Es, Em; ring). clear Es.
    assert (Hconstant : forall c, 0 <= c < q * n -> (m | row walk i c + t * h - row walk j c)).
    { intros c Hc. rewrite <- (shift_by_lengths (q * n)) by trivial. now apply Hsame. }
    pose proof (Hconstant (N - 1) ltac:(lia)) as Htop.
    assert (i = j) as <-.
    { apply Hapart; trivial. unfold minus. split; [|split].
      - apply (kernel_group _ _ 1 (-1) _ Ki Kj). intros. unfold minus. ring.
      - destruct Htop as [z Ez]. exists (z * q - t). rewrite Em in Ez. lia.
      - intros c Hc. apply (divide_combination _ _ _ 1 (-1) _ (Hconstant c ltac:(lia)) Htop). ring. }
    split; trivial. rewrite Z.add_simpl_l in Htop. now apply Z.mul_divide_mono_r.
  Qed.

  Lemma length_lift_of_seed : has_ample_seed m (q * n).
  Proof.
    destruct (lift_digits_from 0) as (walk & Hcover & Hend & Hrises); [lia|].
    pose proof Hcover as [Hlegal Hwrap Hlength _ _ _]. exists walk. split; split; trivial.
    - destruct (seed_wrap _ _ _ Hseed) as (d & E & Hd). exists d. split; trivial.
      rewrite Hwrap. unfold base. rewrite (last_displace _ _ _ _ E) by lia. f_equal. lia.
    - rewrite Hlength. unfold base. rewrite length_displace.
      replace (m ^ (q * n)) with (m ^ (N - 1 - 0) * m ^ 1 * m ^ n)
        by (rewrite <- !Z.pow_add_r by lia; f_equal; lia).
      rewrite <- (seed_length _ _ _ Hseed), Z.pow_1_r, Em. ring.
    - intros i j s. now apply lifted_orbits_differ.
    - intros c Hc. specialize (Hrises c). lia.
    - specialize (Hrises (q * n - 1)). lia.
    - intros _ c Hc. apply Hrises. lia.
  Qed.
End LengthLift.

Theorem length_lift q m n : prime q -> (q | m) -> 3 <= m -> 2 <= n ->
  has_ample_seed m n -> has_ample_seed m (q * n).
Proof.
  intros Hprime [h Em] Hm Hn (short & Hseed & Hample). pose proof (prime_ge_2 q Hprime).
  apply (length_lift_of_seed q h m n ((q - 1) * n) short); trivial; try nia.
  intros ->. rewrite Zodd_even_bool. destruct (Z.even m) eqn:Heven; trivial.
  apply Z.even_spec in Heven as [k Ek].
  destruct (prime_divisors q Hprime 2); [exists k | |]; lia.
Qed.
