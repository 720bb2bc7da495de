using Refine.Core.Calculus;
using Refine.Core.Horn;
using Refine.Core.Logic;

namespace Refine.Core.Typing;

/// <summary>The inferred type of a recursive procedure, for one call from outside the recursion.</summary>
internal sealed class Summary(Term[] outerArguments)
{
    public Term[] OuterArguments => outerArguments;

    /// <summary>Which parameters the recursion changes. The others stay what the outer call made them, functions included.</summary>
    public bool[] Varies { get; } = new bool[outerArguments.Length];

    public WriteSet Writes { get; set; } = WriteSet.None;

    /// <summary>Whether the last attempt kept too much fixed.</summary>
    public bool IsStale { get; set; } = true;

    public Unknown Requires { get; set; } = null!;

    public Unknown Ensures { get; set; } = null!;

    public Term OuterHeap { get; set; } = null!;

    public List<Term> HeapsAtCalls { get; } = [];

    /// <summary>A function that the procedure was seen to return.</summary>
    public Term? ReturnedFunction { get; set; }

    /// <summary>The types of the parameters that are changing functions, and last that of the result.</summary>
    public FunctionType?[] Functions { get; } = new FunctionType?[outerArguments.Length + 1];

    public Term[] Inputs(Term[] arguments, Term heap) => [.. arguments.Where((_, i) => Varies[i]), Writes.IsEmpty ? Builtins.Null : heap];

    /// <summary>The arguments on which the types of functions may depend.</summary>
    public Term[] Numbers(Term[] arguments, IReadOnlyList<Symbol> parameters) => [.. arguments.Where((_, i) => Varies[i] && parameters[i].IsNumber)];
}

public sealed partial class Checker
{
    private static readonly Symbol Returned = new("v", SymbolKind.Variable) { Display = "v" };

    private Outcome Summarise(Frame call, State state, Term[] arguments)
    {
        var summary = new Summary(arguments) { OuterHeap = state[Machine.Heap] };
        int clauses = _clauses.Count;

        // Most members of a cycle are not entered again while they run, and need no summary.
        var plain = new Frame(call.Procedure, call.Caller) { IsMuted = call.IsMuted, IsGuarded = call.IsGuarded, Blame = call.Blame, Calls = call.Calls, Summary = summary };
        Enter(plain, state, arguments);
        if (summary.HeapsAtCalls.Count == 0) return OutcomeOf(plain);
        foreach (var exit in plain.Returned) NoteStored(exit[Machine.Result]);
        summary.ReturnedFunction = plain.Returned.Select(exit => ClosureIn(exit[Machine.Result])).FirstOrDefault(found => found is not null);
        do
        {
            _clauses.RemoveRange(clauses, _clauses.Count - clauses);
            _escaped.Clear();
            summary.IsStale = false;
            summary.HeapsAtCalls.Clear();
            Attempt(call, summary, state);
        }
        while (summary.IsStale);
        return UseSummary(call, summary, state, arguments, isOuter: true);
    }

    private void Attempt(Frame call, Summary summary, State state)
    {
        var parameters = call.Procedure.Body.Parameters;
        summary.Requires = NewUnknown(UnknownKind.Precondition, state.Path, call.Procedure.Origin);
        summary.Ensures = new($"{summary.Requires}.post", UnknownKind.Postcondition, summary.Requires.Stamp, state.Path) { Site = call.Procedure.Origin };
        var outer = Active(call.Caller).Select(active => active.Summary).FirstOrDefault(other => other?.Requires is not null);
        (summary.Requires.Partner, summary.Ensures.Partner) = (outer?.Requires, outer?.Ensures);
        Term[] formals = [.. summary.OuterArguments.Select((argument, i) => summary.Varies[i] ? Fresh(parameters[i]) : argument)];
        var heap = Terms.Blend(summary.OuterHeap, Fresh(Machine.Heap), summary.Writes, Terms.True);
        var inputs = summary.Inputs(formals, heap);
        summary.Requires.Formals = inputs;
        summary.Ensures.Formals = [.. inputs, Fresh(Returned), summary.Writes.IsEmpty ? Builtins.Null : Terms.Blend(summary.OuterHeap, Fresh(Machine.Heap), summary.Writes, Terms.True)];

        var numbers = summary.Numbers(formals, parameters);
        for (int i = 0; i <= formals.Length && !call.IsMuted; i++)
        {
            summary.Functions[i] = NewFunctionType(i == formals.Length ? summary.ReturnedFunction : summary.Varies[i] ? ClosureIn(summary.OuterArguments[i]) : null, summary, numbers);
            if (i < formals.Length && summary.Functions[i] is { } type) formals[i] = ValueOf(type, numbers);
        }

        var frame = new Frame(call.Procedure, call.Caller) { IsMuted = call.IsMuted, IsGuarded = call.IsGuarded, Blame = call.Blame, Calls = call.Calls, Summary = summary };
        _loops.Add(summary.Requires.Stamp);
        Enter(frame, state.Set(Machine.Heap, heap).Assume(summary.Requires.Apply(inputs))!, formals);
        foreach (var exit in frame.Returned)
        {
            Pass(frame, exit, exit[Machine.Result], summary.Functions[formals.Length], numbers);
            Demand(frame, exit.Path, summary.Ensures.Apply([.. inputs, exit[Machine.Result], summary.Writes.IsEmpty ? Builtins.Null : exit[Machine.Heap]]), null);
        }
        _loops.RemoveAt(_loops.Count - 1);
        var writes = frame.Returned.Concat(frame.Thrown).Select(exit => exit[Machine.Heap]).Concat(summary.HeapsAtCalls)
            .SelectMany(end => WritesBetween(heap, end)).Aggregate(summary.Writes, (all, write) => all.Union(write.Regions));
        summary.IsStale |= writes.Id != summary.Writes.Id;
        summary.Writes = writes;
    }

    private void Pass(Frame frame, State state, Term value, FunctionType? type, Term[] numbers)
    {
        if (type is null) Publish(frame, state, value, false);
        else Subsume(frame, state, value, type, numbers);
    }

    private Outcome UseSummary(Frame call, Summary summary, State state, Term[] arguments, bool isOuter = false)
    {
        for (int i = 0; i < arguments.Length; i++)
            if (!summary.Varies[i] && !arguments[i].Equals(summary.OuterArguments[i])) summary.IsStale = summary.Varies[i] = true;
        var numbers = summary.Numbers(arguments, call.Procedure.Body.Parameters);

        for (int i = 0; i < arguments.Length; i++)
            if (summary.Varies[i]) Pass(call, state, arguments[i], summary.IsStale ? null : summary.Functions[i], numbers);
        if (!isOuter) summary.HeapsAtCalls.Add(state[Machine.Heap]);
        var after = Shared(state).Set(Machine.Heap, Terms.Blend(state[Machine.Heap], Fresh(Machine.Heap), summary.Writes, Terms.True));
        var result = Fresh(Returned, meaning: new Origin($"the result of '{call.Procedure.Name}'"));
        var returned = after.Set(Machine.Result, result);
        if (!summary.IsStale)
        {
            var inputs = summary.Inputs(arguments, state[Machine.Heap]);
            Demand(call, state.Path, summary.Requires.Apply(inputs), null);
            if (summary.Functions[arguments.Length] is { } type) returned = returned.Set(Machine.Result, ValueOf(type, numbers));
            returned = returned.Assume(summary.Ensures.Apply([.. inputs, result, summary.Writes.IsEmpty ? Builtins.Null : after[Machine.Heap]]))!;
        }
        if (!call.IsGuarded) return new(returned, null);
        var throws = Choice();
        return new(returned with { Path = returned.Path.Since(state.Path).Aggregate(state.Path.Where(!throws), (path, step) => path.With(step.Fact)) }, Throwing(after, null, false).Where(throws));
    }
}
