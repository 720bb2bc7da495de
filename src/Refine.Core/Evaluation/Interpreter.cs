using Refine.Core.Calculus;
using Refine.Core.Logic;

namespace Refine.Core.Evaluation;

/// <summary>A check that a run was seen to break.</summary>
/// <param name="Calls">The sites of the calls that led there, innermost first.</param>
/// <param name="Supplied">What was chosen on the way there, the latest first.</param>
public sealed record Failure(Obligation Obligation, ImmutableStack<object> Calls, ImmutableStack<Input> Supplied);

/// <summary>
/// Runs a core program once. What it cannot compute stays a symbol, and a run whose way depends on a symbol is given up.
/// So a failure that it sees is one that the real program has.
/// </summary>
/// <param name="initializerOf">The procedure that sets up a static region.</param>
public sealed partial class Interpreter(Func<Region, Procedure?> initializerOf, int mostSteps, CancellationToken cancellation)
{
    private const int DeepestCall = 400;

    private readonly Dictionary<Symbol, Term> _shared = Machine.Shared.Append(Machine.HasOddZero).ToDictionary(shared => shared, shared => Terms.As(shared.Sort, 0));
    private ImmutableHashSet<Procedure> _initialized = ImmutableHashSet<Procedure>.Empty;
    private ImmutableStack<Input> _supplied = ImmutableStack<Input>.Empty;
    private RunHeap _heap = RunHeap.Empty;
    private int _names, _depth;

    /// <summary>The arguments of the entry.</summary>
    public List<Term> Inputs { get; } = [];

    /// <summary>The check whose failure on a side path ends the run. With none, side paths are not taken.</summary>
    public Check? Wanted { get; set; }

    /// <summary>Chooses a value that is not an argument of the entry.</summary>
    public Func<Input, Term?>? Supply { get; set; }

    public bool HasTakenAside { get; private set; }

    /// <summary>Whether the run got as far as the wanted check.</summary>
    public bool HasMetWanted { get; private set; }

    public int Steps { get; private set; }

    public Failure? Failure { get; private set; }

    /// <summary>Whether the run has failed a check or has been given up.</summary>
    public bool IsOver { get; private set; }

    /// <summary>Whether it was given up because its way depended on something unknown.</summary>
    public bool IsStuck { get; private set; }

    /// <summary>The result, or null if the procedure threw or the run is over.</summary>
    public Term? Run(Procedure procedure, IReadOnlyList<Term> arguments) => Run(procedure, arguments, null, ImmutableStack<object>.Empty);

    public Term NewObject(RuntimeType? type = null) => new Symbol(FormattableString.Invariant($"o{++_names}"), SymbolKind.Allocated) { Stamp = _names, Type = type };

    public Term Unknown(Sort sort = Sort.Int) => new Symbol(FormattableString.Invariant($"u{++_names}"), SymbolKind.Function, sort);

    public void Write(Region region, Term target, Term index, Term value) => _heap = _heap.Write(region, target, index, Terms.AsInt(value));

    public void Fill(Region region, Term target, Term value) => _heap = _heap.Reset(region, target, Terms.AsInt(value), 0);

    public void Define(Term application, Term value) => _learned[application] = value;

    /// <summary>Runs what the caller of the entry does. If that fails a check, the run is not one to show.</summary>
    public Term? Unchecked(Func<Term?> code)
    {
        var result = code() ?? End(false);
        Failure = null;
        return result;
    }

    private Term? End(bool isStuck)
    {
        IsStuck |= isStuck && !IsOver;
        IsOver = true;
        return null;
    }

    private Term? Run(Procedure procedure, IReadOnlyList<Term> arguments, Check? blame, ImmutableStack<object> calls)
    {
        if (IsOver || _depth > DeepestCall) return End(false);
        var frame = new Activation(blame, calls);
        for (int i = 0; i < procedure.Body.Parameters.Count && i < arguments.Count; i++) frame.Variables[procedure.Body.Parameters[i]] = Terms.As(procedure.Body.Parameters[i].Sort, arguments[i]);
        _depth++;
        var block = procedure.Body.Entry;
        while (block is not null && !IsOver) block = Run(frame, block);
        _depth--;
        return IsOver ? null : frame.Result;
    }

    /// <summary>Runs a block and gives the next.</summary>
    [MethodImpl(Hot.Path)]
    private Block? Run(Activation frame, Block block)
    {
        cancellation.ThrowIfCancellationRequested();
        if ((Steps += block.Statements.Count + 1) > mostSteps) End(false);
        foreach (var statement in block.Statements)
        {
            if (IsOver) return null;
            if (statement is Native native)
            {
                if (Run(frame, block, native) is var next && next != block) return next;
            }
            else if (!Run(frame, statement))
            {
                return block.Handler;
            }
        }
        switch (block.Exit)
        {
            case Jump jump:
                return jump.To;
            case Fork fork:
                if (fork.Kind == AsideKind.Real && Wanted is not null) TryAside(frame, fork.Aside);
                return fork.Next;
            case Abstraction abstraction:
                frame.Model = abstraction.Model;
                return abstraction.Real;
            case Branch branch:
                return Decide(frame, branch.Condition) is { } isTrue ? isTrue ? branch.Then : branch.Otherwise : null;
            case Return exit:
                frame.Result = Evaluate(frame, exit.Value);
                return null;
            case Calculus.Throw:
                return block.Handler;
            default:
                End(false);
                return null;
        }
    }

    private void TryAside(Activation frame, Block start)
    {
        var (side, supplied) = (new Activation(frame.Blame, frame.Calls), _supplied);
        foreach (var pair in frame.Variables) side.Variables[pair.Key] = pair.Value;
        HasTakenAside = true;
        var failure = Tentatively(() =>
        {
            for (var block = start; block is not null && !IsOver;) block = Run(side, block);
            return Failure;
        });
        _supplied = supplied;
        if (failure?.Obligation.Check == Wanted) (Failure, IsOver) = (failure, true);
    }

    private bool? Decide(Activation frame, Term condition)
    {
        var value = Terms.AsBool(Evaluate(frame, condition));
        if (!value.IsTrue && !value.IsFalse) End(true);
        return IsOver ? null : value.IsTrue;
    }

    /// <summary>False if the statement throws.</summary>
    [MethodImpl(Hot.Path)]
    private bool Run(Activation frame, Statement statement)
    {
        switch (statement)
        {
            case Assign { Variable.Sort: Sort.Heap } assign when assign.Variable.Equals(Machine.Heap):
                Store(frame, assign.Value);
                return true;
            case Assign assign:
                return Set(frame, assign.Variable, Evaluate(frame, assign.Value));
            case Havoc { Input: { } input } havoc when Supply is not null:
                _supplied = _supplied.Push(input);
                return Unchecked(() => Supply(input)) is not { } supplied || Set(frame, havoc.Variable, supplied);
            case Havoc or Instantiate:
                return Set(frame, statement.Target!, statement is Instantiate ? Inferred : Unknown(statement.Target!.Sort));
            case Allocate allocate:
                return Set(frame, allocate.Variable, NewObject(allocate.Type));
            case Assume { IsCondition: true } condition:
                if (Decide(frame, condition.Fact) == false) End(false);
                return true;
            case Assume assume:
                Learn(frame, assume.Fact);
                return true;
            case Assert { Obligation: { Alternative: null } obligation } assert:
                HasMetWanted |= (obligation.Check ?? frame.Blame) == Wanted;
                if (Evaluate(frame, assert.Goal).IsFalse) Fail(frame, obligation);
                return true;
            case Require require:
                bool? isMet = Decide(frame, require.Condition);
                HasMetWanted |= isMet == true && require.Obligation?.Check == Wanted;
                if (isMet != false) return true;
                if (require.Obligation is not null) Fail(frame, require.Obligation);
                (_shared[Machine.Exception], _shared[Machine.IsExcused]) = (NewObject(require.Exception), Terms.False);
                return false;
            case Forget forget:
                Forget(frame, forget);
                return true;
            case Call call:
                return Run(call.Callee, [.. call.Arguments.Select(argument => Evaluate(frame, argument))], frame.Blame, call.Site is null ? frame.Calls : frame.Calls.Push(call.Site)) is { } result && Set(frame, call.Result, result);
            case Invoke invoke:
                var function = Evaluate(frame, invoke.Function);
                var returned = function.Symbol?.Meaning is Closure closure ? Run(closure.Code, [.. function.Arguments, .. invoke.Arguments.Select(argument => Evaluate(frame, argument))], invoke.Blame, frame.Calls) : End(true);
                return returned is not null && Set(frame, invoke.Result, returned);
            default:
                return true;
        }
    }

    private void Fail(Activation frame, Obligation obligation)
    {
        if (!IsOver) Failure = new(obligation with { Check = obligation.Check ?? frame.Blame }, frame.Calls, _supplied);
        End(false);
    }

    private bool Set(Activation frame, Symbol variable, Term value)
    {
        (_shared.ContainsKey(variable) ? _shared : frame.Variables)[variable] = Terms.As(variable.Sort, value);
        return true;
    }

    private sealed class Activation(Check? blame, ImmutableStack<object> calls)
    {
        public Dictionary<Symbol, Term> Variables { get; } = [];

        public Check? Blame => blame;

        public ImmutableStack<object> Calls => calls;

        public Term? Result { get; set; }

        /// <summary>Where to go if a native call declines.</summary>
        public Block? Model { get; set; }
    }
}
