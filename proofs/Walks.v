(* How the rows, the end and the rises of a walk behave when walks are joined or repeated. *)
From SeedSearch Require Import Seeds.

Lemma total_app u v c : total (u ++ v) c = total u c + total v c.
Proof. induction u; simpl; lia. Qed.

Lemma rises_app u v c : rises (u ++ v) c = rises u c + rises v c.
Proof. induction u; simpl; lia. Qed.

Lemma rises_nonneg walk c : 0 <= rises walk c.
Proof. induction walk as [|a rest]; cbn [rises]; [|destruct (is_rise c a)]; lia. Qed.

Lemma row_app_left u v i : (i <= length u)%nat -> row (u ++ v) i = row u i.
Proof.
  intros. unfold row. rewrite firstn_app. replace (i - length u)%nat with O by lia.
  simpl. now rewrite app_nil_r.
Qed.

Lemma row_app_right u v i c : row (u ++ v) (length u + i) c = total u c + row v i c.
Proof. unfold row. now rewrite firstn_app_2, total_app. Qed.

Lemma row_length walk : row walk (length walk) = total walk.
Proof. unfold row. now rewrite firstn_all. Qed.

Lemma row_succ walk i c : (i < length walk)%nat ->
  row walk (S i) c = row walk i c + effect (nth i walk (0, 0)) c.
Proof.
  unfold row. revert i. induction walk as [|a rest IH]; intros [|i] Hi; simpl in Hi; try lia.
  - simpl. lia.
  - rewrite !firstn_cons. cbn [total nth]. rewrite IH; lia.
Qed.

Lemma last_app (u v : list move) a : v <> [] -> last (u ++ v) a = last v a.
Proof. intros Hv. destruct (exists_last Hv) as (w & b & ->). now rewrite app_assoc, !last_last. Qed.

(* The same moves, k times over. *)
Fixpoint laps (k : nat) (walk : list move) : list move :=
  match k with O => [] | S k => walk ++ laps k walk end.

Lemma length_laps k walk : length (laps k walk) = (k * length walk)%nat.
Proof. induction k; simpl; rewrite ?app_length; lia. Qed.

Lemma total_laps k walk c : total (laps k walk) c = Z.of_nat k * total walk c.
Proof. induction k; cbn [laps]; [reflexivity | rewrite total_app; lia]. Qed.

Lemma rises_laps k walk c : rises (laps k walk) c = Z.of_nat k * rises walk c.
Proof. induction k; cbn [laps]; [reflexivity | rewrite rises_app; lia]. Qed.

Lemma Forall_laps P k walk : Forall P walk -> Forall P (laps k walk).
Proof. intros. induction k; simpl; [constructor | now apply Forall_app]. Qed.

Lemma last_laps k walk a : (0 < k)%nat -> last (laps k walk) a = last walk a.
Proof.
  induction k as [|[|k] IH]; intros; [lia | simpl; now rewrite app_nil_r |].
  change (laps (S (S k)) walk) with (walk ++ laps (S k) walk).
  destruct (laps (S k) walk) eqn:E; [now rewrite app_nil_r|].
  rewrite last_app by discriminate. apply IH. lia.
Qed.

(* A row in lap a is a row of the first lap, moved on a times by the walk's total. *)
Lemma row_laps k walk t : (t < length (laps k walk))%nat ->
  exists a i, (a < k)%nat /\ (i < length walk)%nat /\ t = (a * length walk + i)%nat /\
    forall c, row (laps k walk) t c = Z.of_nat a * total walk c + row walk i c.
Proof.
  revert t. induction k as [|k IH]; cbn [laps]; intros t Ht; [simpl in Ht; lia|].
  rewrite app_length in Ht. destruct (Nat.lt_ge_cases t (length walk)).
  - exists O, t. repeat split; try lia. intros. rewrite row_app_left; lia.
  - destruct (IH (t - length walk)%nat) as (a & i & Ha & Hi & E & Hrow); [lia|].
    exists (S a), i. repeat split; try lia. intros c.
    replace t with (length walk + (t - length walk))%nat by lia. rewrite row_app_right, Hrow. lia.
Qed.
