using Refine.Core.Logic;

namespace Refine.Core.Calculus;

/// <summary>One step of a block.</summary>
public abstract record Statement
{
    /// <summary>The variable that it assigns, if any.</summary>
    public virtual Symbol? Target => null;
}

public sealed record Assign(Symbol Variable, Term Value) : Statement
{
    public override Symbol Target => Variable;
}

/// <summary>Gives a variable an arbitrary value.</summary>
/// <param name="Origin">Where the value comes from, in the user's words.</param>
/// <param name="IsExternal">Whether other code supplies it, so that it is no object that this run has kept to itself.</param>
public sealed record Havoc(Symbol Variable, string? Origin, bool IsExternal = false) : Statement
{
    /// <summary>Set if any value of some kind can really occur, so that a run may choose one.</summary>
    public Evaluation.Input? Input { get; init; }

    public override Symbol Target => Variable;
}

public sealed record Allocate(Symbol Variable, RuntimeType? Type = null) : Statement
{
    public override Symbol Target => Variable;
}

/// <summary>Makes a new predicate for inference to find. It may speak of anything that exists by now.</summary>
public sealed record Instantiate(Symbol Variable) : Statement
{
    public override Symbol Target => Variable;
}

/// <param name="IsCondition">Whether a run counts only if this is seen to hold, as for a precondition. Otherwise it is known to hold.</param>
public sealed record Assume(Term Fact, bool IsCondition = false) : Statement;

/// <summary>Proves a goal and then assumes it. With no obligation it only teaches inference.</summary>
public sealed record Assert(Term Goal, Obligation? Obligation) : Statement;

/// <summary>Throws the exception unless the condition holds.</summary>
/// <param name="Obligation">Set if throwing is a fault to report.</param>
public sealed record Require(Term Condition, RuntimeType? Exception, Obligation? Obligation) : Statement;

/// <summary>Fixes what a value's predicate parameter means, where it is a precondition and so can only be asked for.</summary>
public sealed record Relate(Term Relation, Term Value, IReadOnlyList<Symbol> Formals, Term Meaning) : Statement;

/// <summary>Any exception may be thrown here.</summary>
public sealed record MayThrow : Statement;

/// <summary>Lets the regions change, in the objects (<see cref="Builtins.Each"/>) that meet the condition.</summary>
public sealed record Forget(WriteSet Writes, Term Objects) : Statement
{
    public override Symbol Target => Machine.Heap;
}

/// <summary>Other code gets to see a value.</summary>
/// <param name="IsChecked">Whether a function has been checked against the contract that it leaves under. If not, it may be called in any way.</param>
public sealed record Leak(Term Value, bool IsChecked = false) : Statement;

/// <summary>Runs a procedure whose refinements are inferred.</summary>
/// <param name="IsMuted">Whether the callee's own checks are made elsewhere.</param>
/// <param name="Fallback">What stands for the call when following it costs too much. It takes the same arguments.</param>
public sealed record Call(Symbol Result, Procedure Callee, IReadOnlyList<Term> Arguments, object? Site, bool IsMuted = false, Procedure? Fallback = null) : Statement
{
    public override Symbol Target => Result;
}

/// <summary>Applies a function value.</summary>
/// <param name="Unknown">Takes the function and the arguments, and stands for a function of which nothing is known.</param>
/// <param name="Blame">Answers for the preconditions of the function's contract.</param>
public sealed record Invoke(Symbol Result, Term Function, IReadOnlyList<Term> Arguments, Procedure Unknown, Check Blame) : Statement
{
    public override Symbol Target => Result;
}

/// <summary>Runs a library member for real. Only the interpreter meets it.</summary>
public sealed record Native(Symbol Result, IReadOnlyList<Term> Arguments, NativeFunction Run) : Statement
{
    public override Symbol Target => Result;
}
