using Refine.Core.Calculus;
using Refine.Core.Horn;
using Refine.Core.Logic;
using Path = Refine.Core.Horn.Path;

namespace Refine.Core.Typing;

/// <summary>An entry needs more steps than are allowed.</summary>
public sealed class TooLargeException() : Exception("the code is too large to follow");

/// <summary>Synthesises the strongest type of each variable along the blocks of a procedure, and turns each check into Horn clauses.</summary>
public sealed partial class Checker
{
    private const int MostSteps = 400_000;

    private readonly CancellationToken _cancellation;
    private readonly List<Clause> _clauses = [];
    private readonly Dictionary<(Term, Term), (IReadOnlyList<Symbol> Formals, Term Meaning)> _relations = [];
    private Entry _entry = null!;
    private int _stamp, _steps;

    public Checker(CancellationToken cancellation)
    {
        _cancellation = cancellation;
        Constraints.Unfold = Unfold;
    }

    public Constraints Constraints { get; } = new();

    /// <summary>The procedures whose own checks were made in the context of a caller.</summary>
    public HashSet<Procedure> Followed { get; } = [];

    /// <summary>The procedures that some call did not follow, and that must therefore be checked for all arguments.</summary>
    public List<Procedure> Abandoned { get; } = [];

    /// <summary>Checks a procedure for all arguments and all heaps.</summary>
    /// <exception cref="TooLargeException">No clause was added.</exception>
    public void CheckEntry(Procedure procedure)
    {
        _clauses.Clear();
        _loops.Clear();
        _loopHeaps.Clear();
        _escaped.Clear();
        _typed.Clear();
        _stored.Clear();
        _relations.Clear();
        _steps = 0;
        var heap = Fresh(Machine.Heap);
        _entry = new(procedure, [.. procedure.Body.Parameters.Select(parameter => Fresh(parameter, SymbolKind.External, new Origin($"'{parameter.Display}'", IsInput: true)))], heap);
        Enter(new(procedure, null), Start(heap), _entry.Arguments);
        _entry.Size = _steps;
        Constraints.Clauses.AddRange(Settle(_clauses));
    }

    private static State Start(Term heap) =>
        Machine.Shared.Aggregate(new State(ImmutableDictionary<Symbol, Term>.Empty, Path.Empty), (state, shared) => state.Set(shared, shared.Sort == Sort.Heap ? heap : 0));

    private Term Fresh(Symbol like, SymbolKind kind = SymbolKind.Constant, object? meaning = null) =>
        new Symbol($"{like.Display ?? like.Name}@{++_stamp}", kind, like.Sort) { Stamp = _stamp, Range = like.Range, IsNumber = like.IsNumber, Display = like.Display, Meaning = meaning }.Term;

    private Term Choice() => new Symbol($"choice@{++_stamp}", SymbolKind.Constant, Sort.Bool) { Stamp = _stamp }.Term;

    /// <summary>Runs a body. The states that it leaves in are in the frame afterwards.</summary>
    private void Enter(Frame frame, State caller, IReadOnlyList<Term> arguments)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var body = frame.Procedure.Body;
        var state = new State(ImmutableDictionary.CreateRange(Machine.Shared.Select(shared => new KeyValuePair<Symbol, Term>(shared, caller[shared]))), caller.Path);
        for (int i = 0; i < body.Parameters.Count; i++)
            state = Bind(frame, state, body.Parameters[i], i < arguments.Count ? arguments[i] : Fresh(body.Parameters[i]));
        frame.Send(body.Entry, state);
        Run(frame, body.Order.Steps);
    }

    private void Run(Frame frame, IReadOnlyList<Step> steps)
    {
        foreach (var step in steps)
        {
            if (step.Loop is not null) RunLoop(frame, step);
            else if (frame.Take(step.Head) is { } state) RunBlock(frame, step.Head, state);
        }
    }

    private void RunBlock(Frame frame, Block block, State start)
    {
        _cancellation.ThrowIfCancellationRequested();
        if ((_steps += block.Statements.Count + 1) > MostSteps) throw new TooLargeException();
        State? state = start;
        foreach (var statement in block.Statements)
        {
            state = Run(frame, block, statement, state);
            if (state is null) return;
        }

        switch (block.Exit)
        {
            case Jump jump:
                frame.Send(jump.To, state);
                break;
            case Abstraction abstraction:
                frame.Send(abstraction.Model, state);
                break;
            case Branch branch:
                var condition = Terms.AsBool(Evaluate(frame, state, branch.Condition));
                frame.Send(branch.Then, state.Where(condition));
                frame.Send(branch.Otherwise, state.Where(!condition));
                break;
            case Fork fork:
                if (!frame.IsMuted || fork.Kind == AsideKind.Defining) frame.Send(fork.Aside, state);
                frame.Send(fork.Next, state);
                break;
            case Return exit:
                frame.Returned.Add(state with { Variables = state.Variables.SetItem(Machine.Result, Evaluate(frame, state, exit.Value)) });
                break;
            case Throw:
                frame.Raise(block, state);
                break;
        }
    }

    private State? Run(Frame frame, Block block, Statement statement, State state)
    {
        switch (statement)
        {
            case Assign assign:
                return Bind(frame, state, assign.Variable, Evaluate(frame, state, assign.Value));
            case Havoc havoc:
                return Bind(frame, state, havoc.Variable, Fresh(havoc.Variable, havoc.IsExternal ? SymbolKind.External : SymbolKind.Constant, havoc.Origin is null ? null : new Origin(havoc.Origin)));
            case Allocate allocate:
                return Bind(frame, state, allocate.Variable, new Symbol($"new@{++_stamp}", SymbolKind.Allocated) { Stamp = _stamp, Type = allocate.Type, Display = allocate.Variable.Display });
            case Instantiate instantiate:
                return Bind(frame, state, instantiate.Variable, NewUnknown(UnknownKind.Instance, state.Path).Value);
            case Assume assume:
                return state.Assume(Evaluate(frame, state, assume.Fact));
            case Assert assert:
                var goal = Terms.AsBool(Evaluate(frame, state, assert.Goal));
                Demand(frame, state.Path, goal, assert.Obligation);

                // What is only taught to inference holds by construction; assuming it would make every unknown depend on itself.
                return assert.Obligation is { IsAssumed: true } ? state.Assume(WithoutUnknowns(goal)) : state;
            case Require require:
                return Require(frame, block, require, state);
            case MayThrow when frame.Catches(block):
                var throws = Choice();
                frame.Raise(block, Throwing(state, null, false).Where(throws));
                return state.Where(!throws);
            case Forget forget:
                return state.Set(Machine.Heap, Terms.Blend(state[Machine.Heap], Fresh(Machine.Heap), forget.Writes, Evaluate(frame, state, forget.Objects)));
            case Leak leak:
                Publish(frame, state, Evaluate(frame, state, leak.Value), leak.IsChecked);
                return state;
            case Relate relate:
                _relations[(relate.Relation, Evaluate(frame, state, relate.Value))] = (relate.Formals, Evaluate(frame, state, relate.Meaning));
                return state;
            case Call call:
                return Call(frame, block, call, state);
            case Invoke invoke:
                return Invoke(frame, block, invoke, state);
            default:
                return state;
        }
    }

    private State? Require(Frame frame, Block block, Require require, State state)
    {
        var condition = Terms.AsBool(Evaluate(frame, state, require.Condition));
        if (require.Obligation is not null) Demand(frame, state.Path, condition, require.Obligation);
        if (!frame.Catches(block) || condition.IsTrue) return state.Assume(condition);
        frame.Raise(block, Throwing(state, require.Exception, require.Obligation is not null).Where(!condition));
        return state.Where(condition);
    }

    private State Throwing(State state, RuntimeType? type, bool isExcused) => state
        .Set(Machine.Exception, type is null ? Fresh(Machine.Exception, SymbolKind.External) : new Symbol($"thrown@{++_stamp}", SymbolKind.Allocated) { Stamp = _stamp, Type = type, PublishedAt = _stamp })
        .Set(Machine.IsExcused, Terms.Truth(isExcused));

    private static State Bind(Frame frame, State state, Symbol variable, Term value)
    {
        if (variable.Kind != SymbolKind.Temporary || frame.Procedure.Body.Order.IsIrreducible) return state.Set(variable, value);
        frame.Temporaries[variable] = Terms.As(variable.Sort, value);
        return state;
    }

    private Term Evaluate(Frame frame, State state, Term term)
    {
        return Lookup(term) ?? new Rewriter(Lookup, Interpret).Rewrite(term);

        Term? Lookup(Term part)
        {
            if (part.Op != Op.Apply || part.Symbol!.Kind is not (SymbolKind.Variable or SymbolKind.Temporary)) return null;
            if (frame.Temporaries.TryGetValue(part.Symbol, out var value) || state.Variables.TryGetValue(part.Symbol, out value)) return value;
            return part.Symbol.Equals(Machine.Now) ? ++_stamp : Fresh(part.Symbol);
        }
    }

    /// <summary>Gives an application the meaning that its evaluated arguments have made plain.</summary>
    private Term Interpret(Term term)
    {
        if (term.Op != Op.Apply || term.Arguments.Count == 0) return term.Is(SymbolKind.Defined) ? Expand(term) : term;
        if (term.Symbol!.Equals(Builtins.Holds) && term[0].Symbol?.Meaning is Unknown unknown) return unknown.Apply([.. term.Arguments.Skip(1)]);
        if (term.Symbol.Equals(Builtins.Holds) && term.Arguments.Count > 1 && _relations.Count > 0) return Related(term, term[1]);
        if (term.Symbol.Equals(Builtins.Applied)) return ApplyPure(term);
        if (term.Is(SymbolKind.Function) && term.Arguments.Count == 1 && term[0].Op == Op.Ite && term[0].Size < 300 && (term[0][1].Is(SymbolKind.Constructor) || term[0][2].Is(SymbolKind.Constructor)))
            return Terms.Ite(term[0][0], Interpret(Terms.Apply(term.Symbol, term[0][1])), Interpret(Terms.Apply(term.Symbol, term[0][2])));
        if (term.Is(SymbolKind.Defined) && term.Arguments.FirstOrDefault(argument => argument is { Op: Op.Ite, Sort: Sort.Int, Size: < 300 } && argument[1].Is(SymbolKind.Constructor) && argument[2].Is(SymbolKind.Constructor)) is { } choice)
            return Terms.Ite(choice[0], With(choice[1]), With(choice[2]));
        return term.Is(SymbolKind.Defined) ? Expand(term) : term;

        Term With(Term value) => Interpret(Terms.Apply(term.Symbol, term.Arguments.Select(argument => argument.Equals(choice) ? value : argument)));
    }

    private Term Related(Term application, Term value) =>
        _relations.TryGetValue((application[0], value), out var relation) ? Rewriter.Substitute(relation.Meaning, relation.Formals, [.. application.Arguments.Skip(2)])
        : value.Op == Op.Ite && value.Size < 300 ? Terms.Ite(value[0], Related(application, value[1]), Related(application, value[2]))
        : Terms.Apply(Builtins.Holds, [application[0], value, .. application.Arguments.Skip(2)]);

    private Unknown NewUnknown(UnknownKind kind, Path path, object? site = null) => new($"k{++_stamp}", kind, _stamp++, path) { Site = site };
}

/// <summary>Where an arbitrary value comes from, in the user's words.</summary>
public sealed record Origin(string Description, bool IsInput = false);
