(* The fold of a word of k blocks of n symbols is the sum of its blocks. Folding is linear, it commutes
   with T, and it takes a walk made in any one block to the same walk on n coordinates. *)
From SeedSearch Require Import Seeds Walks.

Fixpoint fold (n : Z) (k : nat) (x : word) : word :=
  fun c => match k with O => 0 | S k => fold n k x c + x (c + Z.of_nat k * n) end.

Lemma fold_linear n k x y a b z c : (forall c, z c = a * x c + b * y c) ->
  fold n k z c = a * fold n k x c + b * fold n k y c.
Proof. intros E. induction k; cbn [fold]; rewrite ?IHk, ?E; ring. Qed.

Lemma fold_same m n k x y : same m (Z.of_nat k * n) x y -> same m n (fold n k x) (fold n k y).
Proof.
  intros Hxy c Hc. induction k as [|k IH]; cbn [fold]; [apply Z.divide_0_r|].
  destruct IH as [u Eu]; [intros d Hd; apply Hxy; lia|].
  destruct (Hxy (c + Z.of_nat k * n)) as [v Ev]; [nia|]. exists (u + v). lia.
Qed.

Lemma fold_effect n k j d c : 0 <= j < Z.of_nat k * n -> 0 <= c < n ->
  fold n k (effect (j, d)) c = effect (j mod n, d) c.
Proof.
  intros Hj Hc. pose proof (Z.div_mod j n ltac:(lia)). pose proof (Z.mod_pos_bound j n ltac:(lia)).
  assert (Hpart : forall i, fold n i (effect (j, d)) c = if j / n <? Z.of_nat i then effect (j mod n, d) c else 0).
  { induction i as [|i IH]; cbn [fold]; [destruct (Z.ltb_spec (j / n) (Z.of_nat 0)); [nia | trivial]|].
    rewrite IH. unfold effect. cbn [fst snd]. destruct (Z.eqb_spec (c + Z.of_nat i * n) j) as [<-|].
    - rewrite Z.mod_add, Z.div_add, Z.mod_small, Z.div_small, Z.eqb_refl, Z.ltb_irrefl by lia.
      destruct (Z.ltb_spec (0 + Z.of_nat i) (Z.of_nat (S i))); lia.
    - destruct (Z.ltb_spec (j / n) (Z.of_nat i)), (Z.ltb_spec (j / n) (Z.of_nat (S i))),
        (Z.eqb_spec c (j mod n)); try lia. assert (j / n = Z.of_nat i) by lia. nia. }
  rewrite Hpart. destruct (Z.ltb_spec (j / n) (Z.of_nat k)); [trivial | nia].
Qed.

(* Both sides are sums along the self-dual sequence of x, which gains 1 in every kn places. *)
Lemma fold_shift n k s x c : 0 < n -> (0 < k)%nat ->
  fold n k (shift (Z.of_nat k * n) s x) c = shift n s (fold n k x) c.
Proof.
  intros Hn Hk. set (L := Z.of_nat k * n). assert (0 < L) by nia. set (sequence := shift L 0 x).
  assert (Hslide : forall i t, fold n i sequence (t + n) =
    fold n i sequence t + sequence (t + Z.of_nat i * n) - sequence t).
  { induction i as [|i IH]; intros t; cbn [fold]; [rewrite Z.add_0_r; ring|]. rewrite IH.
    replace (t + n + Z.of_nat i * n) with (t + Z.of_nat (S i) * n) by lia. ring. }
  assert (Hblock : forall t, fold n k sequence (t + n) = fold n k sequence t + 1).
  { intros t. rewrite Hslide. fold L. unfold sequence, shift. rewrite !Z.add_0_r.
    replace (t + L) with (t + 1 * L) by ring. rewrite Z.mod_add, Z.div_add; lia. }
  assert (Hblocks : forall t u, fold n k sequence (t + n * u) = fold n k sequence t + u).
  { intros t. apply Z.peano_ind; [now rewrite Z.mul_0_r, !Z.add_0_r | |]; intros u IH.
    - rewrite Z.mul_succ_r, Z.add_assoc, Hblock. lia.
    - specialize (Hblock (t + n * Z.pred u)).
      replace (t + n * Z.pred u + n) with (t + n * u) in Hblock; lia. }
  assert (Hleft : forall i, fold n i (shift L s x) c = fold n i sequence (c + s)).
  { induction i as [|i IH]; cbn [fold]; trivial. rewrite IH. unfold sequence, shift. do 3 f_equal; try ring.
    f_equal. ring. }
  assert (Hright : forall i t, (i <= k)%nat -> 0 <= t < n -> fold n i sequence t = fold n i x t).
  { induction i as [|i IH]; intros t Hi Ht; cbn [fold]; trivial. rewrite IH by lia. unfold sequence, shift.
    rewrite Z.add_0_r, Z.mod_small, Z.div_small by nia. ring. }
  rewrite Hleft. unfold shift. rewrite <- Hright, <- Hblocks by (trivial; now apply Z.mod_pos_bound).
  f_equal. rewrite (Z.add_comm (_ mod _)). apply Z.div_mod. lia.
Qed.

(* The same moves, made N coordinates further on. *)
Definition displace (N : Z) (walk : list move) : list move := map (fun a => (N + fst a, snd a)) walk.

Lemma length_displace N walk : length (displace N walk) = length walk.
Proof. apply map_length. Qed.

Lemma last_displace N walk c d : last walk (0, 0) = (c, d) -> c <> 0 ->
  last (displace N walk) (0, 0) = (N + c, d).
Proof.
  induction walk as [|a rest _] using rev_ind; [simpl; congruence|].
  unfold displace. rewrite map_app. cbn [map]. rewrite !last_last. now intros ->.
Qed.

Lemma rises_displace N walk c : rises (displace N walk) (N + c) = rises walk c.
Proof.
  unfold displace. induction walk as [|a rest IH]; cbn [map rises]; trivial. rewrite IH.
  unfold is_rise. cbn [fst snd]. destruct (Z.eqb_spec (N + fst a) (N + c)), (Z.eqb_spec (fst a) c); lia.
Qed.

Lemma total_displace_below m n N walk c : Forall (legal m n) walk -> c < N -> total (displace N walk) c = 0.
Proof.
  unfold displace. intros Hlegal Hc. induction Hlegal as [|a rest [Ha _] _ IH]; cbn [map total]; trivial.
  rewrite IH. unfold effect. cbn [fst snd]. destruct (Z.eqb_spec c (N + fst a)); lia.
Qed.

Lemma fold_displace m n k b walk c : Forall (legal m n) walk -> 0 <= b < Z.of_nat k -> 0 <= c < n ->
  fold n k (total (displace (b * n) walk)) c = total walk c.
Proof.
  intros Hlegal Hb Hc. induction Hlegal as [|[j d] rest [Hj _] _ IH].
  - rewrite (fold_linear n k (total []) (total []) 0 0); trivial.
  - cbn [fst] in Hj. rewrite (fold_linear n k (effect (b * n + j, d)) (total (displace (b * n) rest)) 1 1).
    + rewrite IH, fold_effect, (Z.add_comm (b * n)), Z.mod_add, Z.mod_small by nia. cbn [total]. ring.
    + intros. now rewrite !Z.mul_1_l.
Qed.
