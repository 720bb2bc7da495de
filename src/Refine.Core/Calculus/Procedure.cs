using Refine.Core.Logic;

namespace Refine.Core.Calculus;

/// <summary>A method, lambda or contract in the core calculus. Its body is lowered when it is first needed.</summary>
public sealed class Procedure(string name, Func<Body> lower)
{
    public string Name => name;

    public Body Body => field ??= lower();

    /// <summary>What the layers above made it from.</summary>
    public object? Origin { get; init; }

    /// <summary>Whether it takes part in a cycle of calls.</summary>
    public bool IsRecursive { get; set; }

    public override string ToString() => name;
}

public sealed class Body(IReadOnlyList<Symbol> parameters, Block entry)
{
    public IReadOnlyList<Symbol> Parameters => parameters;

    public Block Entry => entry;

    public BlockOrder Order => field ??= BlockOrder.Of(entry);
}

/// <summary>The meaning of a constructor of function values. The constructor's arguments are the captured values.</summary>
/// <param name="Code">Takes the captured values and then the arguments.</param>
/// <param name="Escape">Takes the function, and calls it as any other code might.</param>
public sealed record Closure(Procedure Code, Procedure Escape, int Arity);

/// <summary>The meaning of a defined function. Its arguments are the heap, if it reads it, and then the procedure's.</summary>
/// <param name="IsTotal">Whether it is checked to end normally wherever its precondition holds.</param>
public sealed record Definition(Procedure Code, bool ReadsHeap, bool IsTotal)
{
    /// <summary>The precondition and postcondition, over the procedure's parameters and <see cref="Machine.Result"/>.</summary>
    public Func<(Term Requires, Term Ensures)>? Contract { get; init; }

    /// <summary>Whether it and all that it is proved together with recur only on the parts of one data value.</summary>
    public bool IsStructural { get; init; }

    /// <summary>Whether its body learns more than its value says, so that the value cannot stand for it.</summary>
    public bool ReadsRefined { get; init; }

    /// <summary>Whether an entry is part of the proof of the postcondition, and so may not rely on it.</summary>
    public Func<Procedure, bool> IsProvedBy { get; init; } = _ => false;
}
