// Addition of unary numbers commutes and agrees with the integers.
using System.Numerics;
using Refine;

namespace Cases.Proofs.PeanoLaws;

[Algebraic] public abstract record Nat;
public sealed record Zero : Nat;
public sealed record Succ(Nat Prior) : Nat;

public static class Peano
{
    [Reflect] public static Nat Add(Nat a, Nat b) => a is Succ s ? new Succ(Add(s.Prior, b)) : b;

    [Reflect] public static Nat Times(Nat a, Nat b) => a is Succ s ? Add(b, Times(s.Prior, b)) : a;

    [Reflect, NonNegative] public static BigInteger Value(Nat a) => a is Succ s ? 1 + Value(s.Prior) : 0;

    [Reflect] public static bool AtMost(Nat a, Nat b) => a is not Succ x || (b is Succ y && AtMost(x.Prior, y.Prior));

    [Lemma, Ensures("Add(a, new Zero()) == a")]
    public static void AddZero(Nat a) { if (a is Succ s) AddZero(s.Prior); }

    [Lemma, Ensures("Add(a, new Succ(b)) == new Succ(Add(a, b))")]
    public static void AddSucc(Nat a, Nat b) { if (a is Succ s) AddSucc(s.Prior, b); }

    [Lemma, Ensures("Add(a, b) == Add(b, a)")]
    public static void Commute(Nat a, Nat b)
    {
        if (a is Succ s) { Commute(s.Prior, b); AddSucc(b, s.Prior); }
        else AddZero(b);
    }

    [Lemma, Ensures("Value(Add(a, b)) == Value(a) + Value(b)")]
    public static void AddValue(Nat a, Nat b) { if (a is Succ s) AddValue(s.Prior, b); }

    [Lemma, Ensures("Value(Times(a, b)) == Value(a) * Value(b)")]
    public static void TimesValue(Nat a, Nat b) { if (a is Succ s) { TimesValue(s.Prior, b); AddValue(b, Times(s.Prior, b)); } }

    [Lemma, Ensures("AtMost(a, b) == (Value(a) <= Value(b))")]
    public static void AtMostValue(Nat a, Nat b) { if (a is Succ x && b is Succ y) AtMostValue(x.Prior, y.Prior); }

    [Lemma, Requires("AtMost(a, b) && AtMost(b, c)"), Ensures("AtMost(a, c)")]
    public static void Transitive(Nat a, Nat b, Nat c) { if ((a, b, c) is (Succ x, Succ y, Succ z)) Transitive(x.Prior, y.Prior, z.Prior); }

    [Lemma, Requires("Add(a, b) == Add(a, c)"), Ensures("b == c")]
    public static void Cancel(Nat a, Nat b, Nat c) { if (a is Succ s) Cancel(s.Prior, b, c); }

    [Lemma, Ensures("AtMost(a, Times(a, b))")]
    public static void TimesGrows(Nat a, Nat b) { if (a is Succ s) TimesGrows(s.Prior, b); } //~ REF002

    [return: Refine("Value(v) == n")]
    public static Nat From([NonNegative] int n)
    {
        Nat result = new Zero();
        for (int i = 0; i < n; i++) result = new Succ(result);
        return result;
    }
}
