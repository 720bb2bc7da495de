using System.Numerics;
using Refine;

namespace Proofs;

[Algebraic] public abstract record Formula;

public sealed record Constant(BigInteger Value) : Formula;

public sealed record Input : Formula;

public sealed record Sum(Formula Left, Formula Right) : Formula;

public sealed record Difference(Formula Left, Formula Right) : Formula;

/// <summary>Simplifies formulas, with the proof that their value stays the same for every input.</summary>
public static class Optimiser
{
    [Reflect]
    public static BigInteger ValueOf(Formula formula, BigInteger input) => formula switch
    {
        Constant(var value) => value,
        Sum(var left, var right) => ValueOf(left, input) + ValueOf(right, input),
        Difference(var left, var right) => ValueOf(left, input) - ValueOf(right, input),
        _ => input,
    };

    [Reflect]
    public static Formula Optimise(Formula formula) => formula switch
    {
        Sum(var left, var right) => Add(Optimise(left), Optimise(right)),
        Difference(var left, var right) => Subtract(Optimise(left), Optimise(right)),
        _ => formula,
    };

    [Reflect]
    public static Formula Add(Formula left, Formula right) => (left, right) switch
    {
        (Constant(var a), Constant(var b)) => new Constant(a + b),
        (Constant(var a), _) when a == 0 => right,
        (_, Constant(var b)) when b == 0 => left,
        _ => new Sum(left, right),
    };

    [Reflect]
    public static Formula Subtract(Formula left, Formula right) => (left, right) switch
    {
        (Constant(var a), Constant(var b)) => new Constant(a - b),
        (_, Constant(var b)) when b == 0 => left,
        _ when left == right => new Constant(0),
        _ => new Difference(left, right),
    };

    /// <summary>By induction on the formula: each recursive call is the hypothesis for a part.</summary>
    [Lemma, Ensures("ValueOf(Optimise(formula), input) == ValueOf(formula, input)")]
    public static void OptimiseKeepsValue(Formula formula, BigInteger input)
    {
        switch (formula)
        {
            case Sum(var left, var right):
                OptimiseKeepsValue(left, input);
                OptimiseKeepsValue(right, input);
                AddIsRight(Optimise(left), Optimise(right), input);
                break;
            case Difference(var left, var right):
                OptimiseKeepsValue(left, input);
                OptimiseKeepsValue(right, input);
                SubtractIsRight(Optimise(left), Optimise(right), input);
                break;
        }
    }

    // These two need no argument: unfolding the definitions is enough.
    [Lemma, Ensures("ValueOf(Add(left, right), input) == ValueOf(left, input) + ValueOf(right, input)")]
    public static void AddIsRight(Formula left, Formula right, BigInteger input) { }

    [Lemma, Ensures("ValueOf(Subtract(left, right), input) == ValueOf(left, input) - ValueOf(right, input)")]
    public static void SubtractIsRight(Formula left, Formula right, BigInteger input) { }
}
