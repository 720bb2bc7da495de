using Refine.Core.Calculus;
using Refine.Core.Logic;

namespace Refine.Core.Evaluation;

/// <summary>The values that an input can have, and how C# writes them.</summary>
public abstract record Shape;

/// <summary>Something that a run chooses.</summary>
/// <param name="name">Empty if it is not worth mentioning.</param>
public sealed class Input(string name, Func<Shape> shape)
{
    public string Name => name;

    public Shape Shape => field ??= shape();

    /// <summary>The ways to make it from the entry's other inputs, if there are any.</summary>
    public ChoiceShape? Linked { get; init; }

    /// <summary>Whether it is an argument of a function that the entry made.</summary>
    public bool IsLater { get; init; }
}

/// <summary>An input of which nothing can be made. A run that depends on it is given up.</summary>
public sealed record OpaqueShape(bool IsObject) : Shape;

/// <param name="Range">Null if there are no bounds.</param>
public sealed record IntegerShape(Interval? Range, Func<BigInteger, string> Print) : Shape;

public sealed record FloatShape(FloatFormat Format) : Shape;

public sealed record TextShape : Shape;

public enum Holder { Array, List, Span, Immutable, Keyed, Map }

/// <param name="Rank">The number of dimensions of an array.</param>
public sealed record CollectionShape(Holder Holder, Lazy<Shape> Element, int Rank = 1) : Shape
{
    public RuntimeType? Type { get; init; }

    public string SizeName { get; init; } = "Length";
}

/// <summary>One of several ways to make a value. The first is the simplest.</summary>
public sealed record ChoiceShape(IReadOnlyList<Maker> Makers, IReadOnlyList<Maker> Changes) : Shape;

/// <summary>A constructor, or a member that is called on the object afterwards.</summary>
/// <param name="Make">Gives null if there is no such value. A change takes the object first.</param>
public sealed record Maker(Lazy<IReadOnlyList<Shape>> Parts, Func<Interpreter, IReadOnlyList<Term>, Term?> Make, Func<IReadOnlyList<string>, string> Print)
{
    public static Maker Constant(Term value, string text) => new(new(() => []), (_, _) => value, _ => text);

    /// <summary>A function that runs a block, whatever its arguments.</summary>
    public static Term Function(Action<Block> fill, IReadOnlyList<Symbol> parameters, string name)
    {
        var block = new Block(null);
        fill(block);
        var code = new Procedure(name, () => new(parameters, block));
        return new Symbol(name, SymbolKind.Constructor) { Meaning = new Closure(code, code, parameters.Count) };
    }
}
