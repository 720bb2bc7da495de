// No lemma or reflected function can be made to prove a contradiction.
using System.Numerics;
using Refine;

namespace Cases.Proofs.FalseProofs;

[Algebraic] public abstract record Nat;
public sealed record Zero : Nat;
public sealed record Succ(Nat Prior) : Nat;

public static class Circles
{
    [Lemma, Ensures("n != n")]
    public static void Itself(int n) => Itself(n); //~ REF011

    [Lemma, Ensures("n != n")]
    public static void Downward(BigInteger n) => Downward(n - 1); //~ REF011

    [Lemma, Ensures("n != n")]
    public static void Wrapping(byte n) => Wrapping((byte)(n - 1)); //~ REF011

    [Lemma, Ensures("n != n")]
    public static void Growing(Nat n) => Growing(new Succ(n)); //~ REF011

    [Lemma, Ensures("n != n")]
    public static void Applied(int n) { Proof.Apply(() => Applied(n)); } //~ REF011

    [Lemma, Ensures("n != n")]
    public static void Spinning(int n) { while (true) { } } //~ REF011

    [Lemma, Ensures("n != n")]
    public static void Throwing(int n) => throw new InvalidOperationException(); //~ REF014|REF002

    [Lemma, Ensures("n != 0")]
    public static void Dividing(int n) { _ = 1 / n; } //~ REF004|REF014|REF002

    [Lemma, Ensures("n < int.MaxValue")]
    public static void Overflowing(int n) { _ = checked(n + 1); } //~ REF002|REF014|REF005

    [Lemma, Ensures("n is Succ")]
    public static void NoBase(Nat n) { if (n is Succ s) NoBase(s.Prior); } //~ REF002

    [Lemma, Ensures("n != n")]
    public static void Jumping(int n) { again: goto again; } //~ REF011
}

public static class Liars
{
    [Reflect]
    public static bool Liar(int n) => !Liar(n); //~ REF011

    [Reflect, Refine("v > 0")]
    public static int Promise(int n) => n; //~ REF002

    [Reflect]
    public static int Clock() => Environment.TickCount; //~ REF014

    [Reflect]
    public static int Partial(Nat n) => n switch { Succ => 1 }; //~ REF007|REF014

    [Reflect]
    public static int Next(int n) => checked(n + 1);

    [Lemma, Ensures("Next(n) > n")]
    public static void NextGrows(int n) { }

    [return: Refine("v < int.MaxValue")]
    public static int Smuggled(int n)
    {
        Proof.Apply(() => NextGrows(n));
        Proof.Assert(Next(n) > n);
        return n; //~ REF002
    }

    [Reflect, Refine("v == 0")]
    public static int OnlyPositive([Positive] int n) => n > 0 ? 0 : 1;

    [Lemma, Ensures("n > 0")]
    public static void OutsideDomain(int n) { Proof.Assert(OnlyPositive(n) == 0); } //~ REF013|REF001|REF002

    [Lemma, Requires("n > 0"), Ensures("n >= 1")]
    public static void Conditional(int n) { }

    [return: Positive]
    public static int Unconditional(int n)
    {
        Proof.Apply(() => Conditional(n)); //~ REF001
        return n;
    }
}

public static class Ping
{
    [Lemma, Ensures("n != n")]
    public static void Go(int n) => Pong.Go(n); //~ REF011
}

public static class Pong
{
    [Lemma, Ensures("n != n")]
    public static void Go(int n) => Ping.Go(n); //~ REF011
}
