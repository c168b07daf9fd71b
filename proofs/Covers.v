(* The step from which both lifts are built.

   A cover of a base walk goes round the base some number of times, and each of its rows differs from a
   base row by a word of a group K. No two of its rows differ by a word of a subgroup H. The base covers
   itself with H = K, and a lift makes H smaller, one cyclic factor at a time:

   - Trading some rises for other moves, which differ from them by a word of H, leaves each row in its
     coset of H. So it gives another cover, and lets us choose where that ends.
   - If the end is in H, and has order k modulo a smaller group, then k laps are a cover for that group. *)
From SeedSearch Require Import Seeds Shifts Walks.

Lemma divide_combination m x y a b z : (m | x) -> (m | y) -> z = a * x + b * y -> (m | z).
Proof. intros Hx Hy ->. apply Z.divide_add_r; now apply Z.divide_mul_r. Qed.

Lemma shift_by_lengths n t x c : 0 <= c < n -> shift n (t * n) x c = x c + t.
Proof. intros. unfold shift. rewrite Z.mod_add, Z.div_add, Z.mod_small, Z.div_small; lia. Qed.

(* Two words that are base rows modulo m share an orbit only as those rows do. *)
Lemma orbits_over_seed m n base i j s x y :
  seed m n base -> (i < length base)%nat -> (j < length base)%nat ->
  same m n x (row base i) -> same m n y (row base j) -> same m n (shift n s x) y ->
  i = j /\ (m * n | s).
Proof.
  intros Hseed Hi Hj Hx Hy Hxy. apply (seed_orbits _ _ _ Hseed); trivial. intros c Hc.
  apply (divide_combination _ _ _ 1 (-1) _
    (Z.divide_add_r _ _ _ (Hxy c Hc) (Hy c Hc)) (shift_keeps_same m n s _ _ ltac:(lia) Hx c)). ring.
Qed.

Definition minus (x y : word) : word := fun c => x c - y c.

(* H is closed under integer combinations. *)
Definition group (H : word -> Prop) : Prop :=
  forall x y a b z, H x -> H y -> (forall c, z c = a * x c + b * y c) -> H z.

Lemma group_multiple H x a z : group H -> H x -> (forall c, z c = a * x c) -> H z.
Proof. intros G Hx E. apply (G x x a 0); trivial. intros. rewrite E. ring. Qed.

Section Trade.
  Variables (port : Z) (b : move).

  (* Make the move b in the place of each of the first k rises on the coordinate `port`. *)
  Fixpoint trade (k : Z) (walk : list move) : list move :=
    match walk with
    | [] => []
    | a :: rest => if (0 <? k) && is_rise port a then b :: trade (k - 1) rest else a :: trade k rest
    end%bool.

  (* What one such trade adds to all later rows. *)
  Definition gain : word := minus (effect b) (effect (port, 1)).

  Lemma is_rise_spec c a : BoolSpec (a = (c, 1)) True (is_rise c a).
  Proof.
    destruct a as [x d]. unfold is_rise. cbn [fst snd].
    destruct (Z.eqb_spec x c), (Z.eqb_spec d 1); constructor; congruence || trivial.
  Qed.

  Lemma length_trade walk k : length (trade k walk) = length walk.
  Proof. revert k. induction walk; intros; cbn [trade]; [|destruct (_ && _)%bool]; simpl; auto. Qed.

  Lemma Forall_trade (P : move -> Prop) walk k : P b -> Forall P walk -> Forall P (trade k walk).
  Proof.
    intros Hb Hwalk. revert k. induction Hwalk; intros; cbn [trade]; [|destruct (_ && _)%bool]; auto.
  Qed.

  Lemma row_trade walk k i : exists t, forall c, row (trade k walk) i c = row walk i c + t * gain c.
  Proof.
    unfold row. revert k i. induction walk as [|a rest IH]; intros k [|i]; try now exists 0.
    cbn [trade]. destruct (0 <? k), (is_rise_spec port a) as [->|]; cbn [andb firstn total].
    1: destruct (IH (k - 1) i) as [t E]; exists (t + 1).
    2-4: destruct (IH k i) as [t E]; exists t.
    all: intros c; rewrite E; unfold gain, minus; ring.
  Qed.

  Lemma total_trade walk k c : 0 <= k <= rises walk port ->
    total (trade k walk) c = total walk c + k * gain c.
  Proof.
    revert k. induction walk as [|a rest IH]; intros k; cbn [trade rises]; [intros; replace k with 0 by lia; ring|].
    pose proof (rises_nonneg rest port).
    destruct (Z.ltb_spec 0 k), (is_rise_spec port a) as [->|]; cbn [andb total]; intros;
      rewrite IH by lia; unfold gain, minus; ring.
  Qed.

  Lemma rises_trade walk k c : 0 <= k <= rises walk port ->
    rises (trade k walk) c =
    rises walk c - (if port =? c then k else 0) + (if is_rise c b then k else 0).
  Proof.
    revert k. induction walk as [|a rest IH]; intros k; cbn [trade rises].
    - destruct (port =? c), (is_rise c b); lia.
    - pose proof (rises_nonneg rest port).
      destruct (Z.ltb_spec 0 k), (is_rise_spec port a) as [->|]; cbn [andb rises]; intros;
        rewrite IH by lia; try ring.
      change (is_rise c (port, 1)) with ((port =? c) && true)%bool.
      destruct (port =? c), (is_rise c b); cbn [andb]; ring.
  Qed.

  (* So long as one rise is left, the wrap is not traded. *)
  Lemma last_trade walk k z : 0 <= k < rises walk port -> last (trade k walk) z = last walk z.
  Proof.
    revert k. induction walk as [|a rest IH]; intros k; [reflexivity|].
    assert (Hlast : forall k' x, rest <> [] -> 0 <= k' < rises rest port \/ k' = 0 ->
      last (x :: trade k' rest) z = last (a :: rest) z).
    { intros k' x Hrest Hk'. change (last ([x] ++ trade k' rest) z = last ([a] ++ rest) z).
      rewrite !last_app; trivial.
      - destruct Hk' as [Hk'| ->]; [now apply IH|]. f_equal. clear. induction rest; simpl; congruence.
      - now rewrite <- length_zero_iff_nil, length_trade, length_zero_iff_nil. }
    cbn [trade rises].
    destruct (Z.ltb_spec 0 k), (is_rise port a), rest; cbn [andb]; intros Hk; trivial;
      try (apply Hlast; [discriminate | lia]).
    cbn [rises] in Hk. lia.
  Qed.
End Trade.

Section Cover.
  Variables (m n : Z) (base : list move) (K : word -> Prop).
  Hypothesis K_group : group K.

  Record cover (H : word -> Prop) (times : Z) (walk : list move) : Prop := {
    cover_legal : Forall (legal m n) walk;
    cover_wrap : last walk (0, 0) = last base (0, 0);
    cover_length : Z.of_nat (length walk) = times * Z.of_nat (length base);
    cover_end : H (total walk);
    cover_over : forall t, (t < length walk)%nat ->
      exists i, (i < length base)%nat /\ K (minus (row walk t) (row base i));
    cover_apart : forall i j, (i < length walk)%nat -> (j < length walk)%nat ->
      H (minus (row walk i) (row walk j)) -> i = j
  }.

  Lemma base_covers_itself (H : word -> Prop) :
    Forall (legal m n) base -> H (total base) -> (forall x, H x -> K x) ->
    (forall i j, (i < length base)%nat -> (j < length base)%nat ->
      K (minus (row base i) (row base j)) -> i = j) ->
    cover H 1 base.
  Proof.
    intros Hlegal Hend HK Hapart. split; auto; [ring|]. intros t Ht. exists t. split; trivial.
    apply (group_multiple K (total base) 0); auto. intros. unfold minus. ring.
  Qed.

  Variable H : word -> Prop.
  Hypotheses (H_group : group H) (H_in_K : forall x, H x -> K x).

  Lemma trade_keeps_cover times walk port b k :
    cover H times walk -> legal m n b -> H (gain port b) -> 0 <= k < rises walk port ->
    cover H times (trade port b k walk).
  Proof.
    intros [Hlegal Hwrap Hlength Hend Hover Hapart] Hb Hgain Hk. split; rewrite ?length_trade; trivial.
    - now apply Forall_trade.
    - now rewrite last_trade.
    - apply (H_group _ _ 1 k _ Hend Hgain). intros. rewrite total_trade; lia.
    - intros t Ht. destruct (Hover t Ht) as (i & Hi & HK), (row_trade port b walk k t) as [a E].
      exists i. split; trivial. apply (K_group _ _ 1 a _ HK (H_in_K _ Hgain)).
      intros. unfold minus. rewrite E. ring.
    - intros i j Hi Hj Hij. apply Hapart; trivial.
      destruct (row_trade port b walk k i) as [a Ei], (row_trade port b walk k j) as [a' Ej].
      apply (H_group _ _ 1 (a' - a) _ Hij Hgain). intros. unfold minus. rewrite Ei, Ej. ring.
  Qed.

  Lemma laps_refine_cover (H' : word -> Prop) times walk k :
    cover H times walk -> group H' -> (forall x, H' x -> H x) -> 0 < k ->
    (forall a, H' (fun c => a * total walk c) <-> (k | a)) ->
    cover H' (k * times) (laps (Z.to_nat k) walk).
  Proof.
    intros [Hlegal Hwrap Hlength Hend Hover Hapart] G' Hsub Hk Horder. split.
    - now apply Forall_laps.
    - rewrite last_laps; trivial. lia.
    - rewrite length_laps, Nat2Z.inj_mul, Hlength, Z2Nat.id; lia.
    - apply (group_multiple H' (fun c => k * total walk c) 1); [trivial | now apply Horder |].
      intros. rewrite total_laps, Z2Nat.id; lia.
    - intros t Ht. destruct (row_laps _ _ _ Ht) as (a & u & _ & Hu & _ & E).
      destruct (Hover u Hu) as (i & Hi & HK). exists i. split; trivial.
      apply (K_group _ _ 1 (Z.of_nat a) _ HK (H_in_K _ Hend)). intros. unfold minus. rewrite E. ring.
    - intros t t' Ht Ht' Hdiff.
      destruct (row_laps _ _ _ Ht) as (a & i & Ha & Hi & Et & E).
      destruct (row_laps _ _ _ Ht') as (a' & i' & Ha' & Hi' & Et' & E').
      assert (i = i') as <-.
      { apply Hapart; trivial. apply (H_group _ _ 1 (Z.of_nat a' - Z.of_nat a) _ (Hsub _ Hdiff) Hend).
        intros. unfold minus. rewrite E, E'. ring. }
      assert (k | Z.of_nat a - Z.of_nat a') as [z Hz].
      { apply Horder, (group_multiple H' _ 1 _ G' Hdiff). intros. unfold minus. rewrite E, E'. ring. }
      assert (z = 0) by (clear Et Et' Hlength; nia). assert (a = a') by lia. congruence.
  Qed.
End Cover.
