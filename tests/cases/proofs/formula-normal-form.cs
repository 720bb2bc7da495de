// Pushing negations inward keeps a formula's value, and a compiler to a stack machine is correct.
using System.Collections.Immutable;
using System.Numerics;
using Refine;

namespace Cases.Proofs.FormulaNormalForm;

[Algebraic] public abstract record Formula;
public sealed record Atom(string Name) : Formula;
public sealed record Not(Formula Inner) : Formula;
public sealed record And(Formula Left, Formula Right) : Formula;
public sealed record Or(Formula Left, Formula Right) : Formula;

public static class Logic
{
    [Reflect]
    public static bool Holds(Formula f, ImmutableHashSet<string> facts) => f switch
    {
        Atom a => facts.Contains(a.Name),
        Not n => !Holds(n.Inner, facts),
        And a => Holds(a.Left, facts) && Holds(a.Right, facts),
        Or o => Holds(o.Left, facts) || Holds(o.Right, facts),
    };

    [Reflect]
    public static bool IsNormal(Formula f) => f switch
    {
        Not n => n.Inner is Atom,
        And a => IsNormal(a.Left) && IsNormal(a.Right),
        Or o => IsNormal(o.Left) && IsNormal(o.Right),
        _ => true,
    };

    [Reflect, Refine("IsNormal(v)")]
    public static Formula Push(Formula f, bool negate) => f switch
    {
        Not n => Push(n.Inner, !negate),
        And(var l, var r) => negate ? new Or(Push(l, true), Push(r, true)) : new And(Push(l, false), Push(r, false)),
        Or(var l, var r) => negate ? new And(Push(l, true), Push(r, true)) : new Or(Push(l, false), Push(r, false)),
        _ => negate ? new Not(f) : f,
    };

    [Lemma, Ensures("Holds(Push(f, negate), facts) == (Holds(f, facts) != negate)")]
    public static void PushKeepsValue(Formula f, bool negate, ImmutableHashSet<string> facts)
    {
        switch (f)
        {
            case Not n: PushKeepsValue(n.Inner, !negate, facts); break;
            case And(var l, var r): PushKeepsValue(l, negate, facts); PushKeepsValue(r, negate, facts); break;
            case Or(var l, var r): PushKeepsValue(l, negate, facts); PushKeepsValue(r, negate, facts); break;
        }
    }

    [Lemma, Ensures("Holds(new Not(new And(a, b)), facts) == Holds(new Or(new Not(a), new Not(b)), facts)")]
    public static void DeMorgan(Formula a, Formula b, ImmutableHashSet<string> facts) { }

    [Lemma, Ensures("Holds(new Not(new And(a, b)), facts) == Holds(new And(new Not(a), new Not(b)), facts)")]
    public static void Careless(Formula a, Formula b, ImmutableHashSet<string> facts) { } //~ REF002
}

[Algebraic] public abstract record Expr;
public sealed record Lit(BigInteger Value) : Expr;
public sealed record Minus(Expr Left, Expr Right) : Expr;

[Algebraic] public abstract record Code;
public sealed record Halt : Code;
public sealed record Load(BigInteger Value, Code Next) : Code;
public sealed record Subtract(Code Next) : Code;

public sealed record Pile(BigInteger Top, Pile? Below);

public static class Compiler
{
    [Reflect] public static BigInteger Eval(Expr e) => e switch { Lit n => n.Value, Minus m => Eval(m.Left) - Eval(m.Right) };

    [Reflect] public static Code Emit(Expr e, Code next) => e switch { Lit n => new Load(n.Value, next), Minus m => Emit(m.Left, Emit(m.Right, new Subtract(next))) };

    [Reflect]
    public static Pile? Run(Code code, Pile? pile) => code switch
    {
        Load l => Run(l.Next, new Pile(l.Value, pile)),
        Subtract s when pile is { Below: { } below } => Run(s.Next, new Pile(below.Top - pile.Top, below.Below)),
        _ => pile,
    };

    [Lemma, Ensures("Run(Emit(e, next), pile) == Run(next, new Pile(Eval(e), pile))")]
    public static void Correct(Expr e, Code next, Pile? pile)
    {
        if (e is not Minus m) return;
        Correct(m.Left, Emit(m.Right, new Subtract(next)), pile);
        Correct(m.Right, new Subtract(next), new Pile(Eval(m.Left), pile));
    }
}
