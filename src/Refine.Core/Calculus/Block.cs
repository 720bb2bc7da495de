using Refine.Core.Logic;

namespace Refine.Core.Calculus;

/// <summary>Statements that run in a row.</summary>
/// <param name="handler">Where its exceptions go; null if they leave the procedure.</param>
public sealed class Block(Block? handler)
{
    public List<Statement> Statements { get; } = [];

    public Block? Handler => handler;

    public Exit Exit { get; set; } = new Stop();

    /// <summary>Set on the head of a loop that has to end.</summary>
    public Termination? Termination { get; set; }

    /// <summary>The blocks that typing can go on to.</summary>
    public IEnumerable<Block> Successors()
    {
        Block[] next = Exit switch
        {
            Jump jump => [jump.To],
            Branch branch => [branch.Then, branch.Otherwise],
            Fork fork => [fork.Aside, fork.Next],
            Abstraction abstraction => [abstraction.Model],
            _ => [],
        };
        return handler is null ? next : [.. next, handler];
    }
}

/// <param name="Metric">The written one, over the variables at the loop's head; empty if it is to be inferred.</param>
public sealed record Termination(Obligation Obligation, IReadOnlyList<Term> Metric);

/// <summary>How a block ends.</summary>
public abstract record Exit;

public sealed record Jump(Block To) : Exit;

public sealed record Branch(Term Condition, Block Then, Block Otherwise) : Exit;

public sealed record Return(Term Value) : Exit;

/// <summary>Throws <see cref="Machine.Exception"/>.</summary>
public sealed record Throw : Exit;

/// <summary>No run goes on from here.</summary>
public sealed record Stop : Exit;

/// <summary>Checks something that may happen at another time, such as a call of a function that is handed out. The side path never returns.</summary>
public sealed record Fork(Block Aside, Block Next, AsideKind Kind = AsideKind.Checking) : Exit;

public enum AsideKind
{
    Checking,

    /// <summary>It can happen just as it is written, so a run may try it.</summary>
    Real,

    /// <summary>What follows relies on what it teaches inference, so it is typed even where its checks are made elsewhere.</summary>
    Defining,
}

/// <summary>Typing follows the model, which allows for all that the real code does. The interpreter follows the real code, and the model where a native call declines.</summary>
public sealed record Abstraction(Block Model, Block Real) : Exit;
