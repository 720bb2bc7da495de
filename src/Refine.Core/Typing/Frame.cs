using Refine.Core.Calculus;
using Refine.Core.Logic;

namespace Refine.Core.Typing;

/// <summary>One activation of a procedure during typing.</summary>
internal sealed class Frame(Procedure procedure, Frame? caller)
{
    public Procedure Procedure => procedure;

    public Frame? Caller => caller;

    public int Depth { get; } = caller is null ? 0 : caller.Depth + 1;

    /// <summary>Whether its checks are made elsewhere.</summary>
    public bool IsMuted { get; init; }

    /// <summary>Whether a caller has a handler, so that its exceptions matter.</summary>
    public bool IsGuarded { get; init; }

    public Check? Blame { get; init; }

    public ImmutableStack<object> Calls { get; init; } = ImmutableStack<object>.Empty;

    /// <summary>Set if calls of the same procedure from inside are to use it.</summary>
    public Summary? Summary { get; init; }

    public Dictionary<Symbol, Term> Temporaries { get; } = [];

    public Dictionary<Block, List<State>> Waiting { get; } = [];

    public List<State> Returned { get; } = [];

    public List<State> Thrown { get; } = [];

    public void Send(Block to, State? state)
    {
        if (state is null) return;
        if (!Waiting.TryGetValue(to, out var states)) Waiting[to] = states = [];
        states.Add(state);
    }

    public State? Take(Block block)
    {
        if (!Waiting.TryGetValue(block, out var states)) return null;
        Waiting.Remove(block);
        return State.Merge(states);
    }

    public bool Catches(Block block) => IsGuarded || block.Handler is not null;

    public void Raise(Block from, State? state)
    {
        if (from.Handler is not null) Send(from.Handler, state);
        else if (IsGuarded && state is not null) Thrown.Add(state);
    }
}
