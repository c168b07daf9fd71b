(* A test, cheap enough for Coq to run, and the proof that a walk which passes it is an ample seed.

   T^n adds a constant, so a word's differences from its coordinate 0 show its orbit in n ways only.
   The test files each row's number under those differences. It then looks up T^s of each row, for
   0 <= s < n, and must find that row if s = 0, and nothing otherwise. *)
Require Import Bool.
From SeedSearch Require Import Seeds Shifts Walks Covers.

Definition below (n : Z) : list Z := map Z.of_nat (seq 0 (Z.to_nat n)).

Lemma in_below n c : In c (below n) <-> 0 <= c < n.
Proof.
  unfold below. rewrite in_map_iff. split.
  - intros (k & <- & Hk%in_seq). lia.
  - intros. exists (Z.to_nat c). rewrite in_seq. lia.
Qed.

Lemma forallb_below n f : forallb f (below n) = true -> forall c, 0 <= c < n -> f c = true.
Proof. rewrite forallb_forall. intros H c Hc. now apply H, in_below. Qed.

(* Words are kept as lists, so that each symbol is worked out once. *)
Definition read (symbols : list Z) : word := fun c => nth (Z.to_nat c) symbols 0.

Lemma read_map n (x : word) c : 0 <= c < n -> read (map x (below n)) c = x c.
Proof.
  intros Hc. unfold read, below. rewrite map_map.
  rewrite (nth_indep _ 0 (x (Z.of_nat O))) by (rewrite map_length, seq_length; lia).
  rewrite (map_nth (fun k => x (Z.of_nat k))), seq_nth by lia. f_equal. lia.
Qed.

(* The rows of a walk that starts from x, with their numbers, which start from `number`. *)
Fixpoint numbered_rows (places : list Z) (number : Z) (x : list Z) (walk : list move) : list (Z * list Z) :=
  match walk with
  | [] => []
  | a :: rest =>
      (number, x) :: numbered_rows places (number + 1) (map (fun c => read x c + effect a c) places) rest
  end.

Lemma row_is_listed n walk : forall number x i, (i < length walk)%nat ->
  exists y, In (number + Z.of_nat i, y) (numbered_rows (below n) number x walk) /\
    forall c, 0 <= c < n -> read y c = read x c + row walk i c.
Proof.
  induction walk as [|a rest IH]; intros number x [|i] Hi; simpl in Hi; try lia; cbn [numbered_rows].
  - exists x. split; [left; f_equal | intros; cbn [row firstn total]]; lia.
  - edestruct (IH (number + 1)) with (i := i) as (y & Hy & E); [lia|]. exists y. split.
    + right. replace (number + Z.of_nat (S i)) with (number + 1 + Z.of_nat i) by lia. exact Hy.
    + intros c Hc. rewrite E, read_map by trivial. unfold row. cbn [firstn total]. ring.
Qed.

(* A search tree. The proof needs to know nothing about it. *)
Inductive tree := Leaf | Node (even : tree) (entry : option Z) (odd : tree).

Fixpoint find (key : positive) (t : tree) : option Z :=
  match t with
  | Leaf => None
  | Node l entry r => match key with xH => entry | xO k => find k l | xI k => find k r end
  end.

Fixpoint file (key : positive) (number : Z) (t : tree) : tree :=
  let '(l, entry, r) := match t with Leaf => (Leaf, None, Leaf) | Node l entry r => (l, entry, r) end in
  match key with
  | xH => Node l (Some number) r
  | xO k => Node (file k number l) entry r
  | xI k => Node l entry (file k number r)
  end.

Definition key (m : Z) (places : list Z) (x : word) : positive :=
  let first := x 0 in
  Z.to_pos (fold_left (fun k d => m * k + d) (map (fun c => (x c - first) mod m) places) 1).

Lemma key_ignores_constants m n x y t : 0 < n -> same m n (fun c => x c + t) y ->
  key m (below n) x = key m (below n) y.
Proof.
  intros Hn Hxy. unfold key. do 2 f_equal. apply map_ext_in. intros c Hc%in_below.
  destruct (Hxy c Hc) as [u Eu], (Hxy 0 ltac:(lia)) as [v Ev].
  rewrite <- (Z_mod_plus_full (y c - y 0) (u - v)). f_equal. lia.
Qed.

Definition orbits_test (m n : Z) (walk : list move) : bool :=
  let places := below n in
  let rows := numbered_rows places 0 [] walk in
  let index := fold_left (fun t r => file (key m places (read (snd r))) (fst r) t) rows Leaf in
  forallb (fun r => forallb (fun s =>
    match find (key m places (shift n s (read (snd r)))) index with
    | Some number => (s =? 0) && (number =? fst r)
    | None => negb (s =? 0)
    end) places) rows.

Lemma shift_split n s x c : 0 < n -> shift n s x c = shift n (s mod n) x c + s / n.
Proof. intros. rewrite <- whole_turns_add_a_constant, Z.mod_eq by lia. f_equal. ring. Qed.

Lemma orbits_test_is_sound m n walk i j s : 0 < n -> orbits_test m n walk = true ->
  (i < length walk)%nat -> (j < length walk)%nat ->
  same m n (shift n s (row walk i)) (row walk j) -> i = j /\ (m * n | s).
Proof.
  intros Hn Htest Hi Hj Hsame. unfold orbits_test in Htest. rewrite forallb_forall in Htest.
  destruct (row_is_listed n walk 0 [] i Hi) as (x & Hx%Htest & Ex).
  destruct (row_is_listed n walk 0 [] j Hj) as (y & Hy%Htest & Ey).
  apply forallb_below with (c := s mod n) in Hx; [|now apply Z.mod_pos_bound].
  apply forallb_below with (c := 0 * n) in Hy; [|lia]. cbn [fst snd] in Hx, Hy.
  assert (Ezero : forall c, read [] c = 0) by (intros; unfold read; now destruct (Z.to_nat c)).
  rewrite (key_ignores_constants m n _ (shift n (0 * n) (read y)) (s / n)) in Hx; trivial.
  - destruct (find _ _); [|discriminate].
    apply andb_prop in Hx as [Es%Z.eqb_eq Ei%Z.eqb_eq], Hy as [_ Ej%Z.eqb_eq].
    assert (i = j) as <- by lia. split; trivial. apply Z.mod_divide in Es as [t ->]; [|lia].
    specialize (Hsame 0 ltac:(lia)). rewrite shift_by_lengths, Z.add_simpl_l in Hsame by lia.
    now apply Z.mul_divide_mono_r.
  - intros c Hc. rewrite <- shift_split, shift_by_lengths, Z.add_0_r by trivial. unfold shift.
    rewrite Ex, Ey, !Ezero by (trivial; now apply Z.mod_pos_bound). now apply Hsame.
Qed.

Definition table_test (m n : Z) (walk : list move) : bool :=
  let wrap := last walk (0, 0) in
  (0 <? m) && (0 <? n)
  && forallb (fun a => (0 <=? fst a) && (fst a <? n) && negb (snd a mod m =? 0)) walk
  && forallb (fun c => total walk c mod m =? 0) (below n)
  && (fst wrap =? n - 1) && negb ((snd wrap + 1) mod m =? 0)
  && (Z.of_nat (length walk) * (m * n) =? m ^ n)
  && orbits_test m n walk
  && forallb (fun c => (if Z.odd m then 3 else 1) <=? rises walk c) (below n)
  && (2 <=? rises walk (n - 1)).

Theorem table_test_is_sound m n walk : table_test m n walk = true -> has_ample_seed m n.
Proof.
  unfold table_test. rewrite !andb_true_iff, !negb_true_iff, !Z.ltb_lt, !Z.eqb_eq, Z.eqb_neq, Z.leb_le.
  intros (((((((((Hm & Hn) & Hlegal) & Hclosed) & Hwrap) & Hclosing) & Hlength) & Horbits) & Hrises) & Hlast).
  exists walk. split; split; trivial.
  - apply Forall_forall. intros a Ha. rewrite forallb_forall in Hlegal. apply Hlegal in Ha.
    rewrite !andb_true_iff, negb_true_iff, Z.eqb_neq, Z.mod_divide in Ha by lia. split; [lia | tauto].
  - intros c Hc. apply Z.mod_divide, Z.eqb_eq, (forallb_below _ _ Hclosed); lia.
  - exists (snd (last walk (0, 0))). rewrite <- Hwrap, <- Z.mod_divide by lia.
    split; [apply surjective_pairing | trivial].
  - intros i j s. now apply orbits_test_is_sound.
  - intros c Hc%(forallb_below _ _ Hrises). destruct (Z.odd m); lia.
  - intros Hodd c Hc%(forallb_below _ _ Hrises). rewrite Hodd in Hc. lia.
Qed.
