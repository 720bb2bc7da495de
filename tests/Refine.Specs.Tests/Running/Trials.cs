using System.Collections.Immutable;
using System.Reflection;
using Refine.Specs.Tests.Catalog;
using Refine.Specs.Tests.Inputs;
using Refine.Specs.Tests.Predicates;

namespace Refine.Specs.Tests.Running;

/// <summary>Runs one library member on many inputs and compares each run with its specification.</summary>
internal sealed class Trials
{
    private static readonly int Count = int.TryParse(Environment.GetEnvironmentVariable("REFINE_SPEC_TRIALS"), out int count) ? count : 300;

    private readonly MethodInfo _spec;
    private readonly Contract _contract;
    private readonly ArgumentSource _source;
    private readonly Func<object?[], object?> _invoke;
    private readonly ImmutableDictionary<string, Type> _typeArguments;
    private readonly HashSet<Predicate> _seenThrowing = [];
    private bool _seenReturning;

    private Trials(Instantiation member)
    {
        _spec = member.Spec;
        _contract = new Contract(member.Spec);
        _typeArguments = member.TypeArguments;
        _source = new ArgumentSource(_contract, member.Real, _typeArguments);
        _invoke = Invoker.Compile(member.Real, _contract.Parameters);
    }

    /// <summary>The first disagreement between the specification and the runtime, or null.</summary>
    public static string? Refute(Specification spec)
    {
        if (MemberMatcher.Find(spec) is not { } real) return "matches no member";
        var trials = new Trials(Instantiation.Of(spec, real));
        return trials.Run() ?? trials.Untried()
            ?? (trials._contract.DependsOnNull ? new Trials(Instantiation.Of(spec, real, withReferences: true)).Run() : null);
    }

    private string? Run()
    {
        for (int seed = 0; seed < Count; seed++)
        {
            if (Run(seed) is { } fault)
            {
                return $"{fault}, for {string.Join(", ", _source.Draw(seed).Select(pair => $"{pair.Key} = {Values.Show(pair.Value)}"))}";
            }
        }

        return null;
    }

    // Trials that never reach a clause would pass whatever it said.
    private string? Untried()
    {
        if (!_seenReturning) return "no trial returned";
        Predicate? untried = _contract.Preconditions.Select(p => p.Predicate).Concat(_contract.Guards).Except(_seenThrowing).FirstOrDefault();
        return untried is null ? null : $"no trial threw because of '{untried}'";
    }

    private string? Run(int seed)
    {
        ImmutableDictionary<string, object?> onEntry = _source.Draw(seed);
        var entry = new Scope(onEntry, onEntry)
        {
            Test = _contract.Test is { } test ? (Delegate?)onEntry[test] : null,
            Selection = _contract.Selection,
            TypeArguments = _typeArguments,
        };
        var verdicts = _contract.Preconditions.ToLookup(p => p.Predicate.Evaluate(p.Subject is null ? entry : entry.With("v", onEntry[p.Subject])));
        if (verdicts[null].Any()) return null;

        Precondition[] broken = [.. verdicts[false]];
        if (broken.Length == 0 && Cost.IsTooHigh(_spec.Name, _contract, onEntry)) return null;

        Call call = Invoke(seed);
        if (call.Thrown is ArgumentNullException && _contract.Guards.Length == 0 && onEntry.ContainsValue(null)) return null;
        if (broken.Length > 0) return JudgeInvalid(call, broken);

        Predicate[] raised = [.. _contract.Guards.Where(guard => guard.Evaluate(entry) == true)];
        if (raised.Length > 0)
        {
            _seenThrowing.UnionWith(raised);
            return call.Thrown is null ? $"returns although '{raised[0]}'" : null;
        }
        return call.Thrown is null ? JudgeReturn(call, entry, seed) : JudgeThrow(call.Thrown);
    }

    private Call Invoke(int seed) => Call.Run(_invoke, _contract.Parameters, _source.Draw(seed));

    private string? JudgeInvalid(Call call, Precondition[] broken)
    {
        _seenThrowing.UnionWith(broken.Select(precondition => precondition.Predicate));
        if (call.Thrown is null) return $"returns although '{broken[0].Predicate}' is not met";

        bool isNamed = broken.Any(precondition => precondition.Exception is null || precondition.Exception == call.Thrown.GetType());
        return isNamed || FailsAnyway(call) ? null : $"throws {call.Thrown.GetType().Name} when '{broken[0].Predicate}' is not met";
    }

    // A member that may throw for other reasons may find one of them first. None of those is a plain range fault.
    private bool FailsAnyway(Call call) => !_contract.NoThrow && call.Thrown switch
    {
        NotSupportedException or ArrayTypeMismatchException or OperationCanceledException => true,
        ArgumentException { ParamName: { } name } => call.Arguments.GetValueOrDefault(name) is Enum,
        _ => false,
    };

    private string? JudgeThrow(Exception thrown)
    {
        bool isNamed = _contract.Preconditions.Any(precondition => precondition.Exception == thrown.GetType());
        bool isForbidden = _contract.NoThrow || (isNamed && thrown is not ArgumentException { ParamName: "comparisonType" or "options" or "mode" or "kind" });
        return isForbidden ? $"throws {thrown.GetType().Name} on a valid call" : null;
    }

    private string? JudgeReturn(Call call, Scope entry, int seed)
    {
        _seenReturning = true;
        var again = new Lazy<Call>(() => Invoke(seed));
        Scope exit = entry with { Now = call.Arguments.SetItem("v", call.Result), IsFresh = result => IsFresh(result, call, again.Value) };
        if (_contract.Postconditions.FirstOrDefault(postcondition => postcondition.Evaluate(exit) == false) is { } failed)
        {
            return $"breaks '{failed}' with v = {Values.Show(call.Result)}";
        }
        if (_contract.IsReflected && Values.Show(call.Result) != Values.Show(again.Value.Result)) return "is not deterministic";
        if (Effects.MakesUpToken(call.Result)) return "makes up a value of a parametric type";
        return Effects.UndeclaredWrite(_contract, call, entry.OnEntry) ?? Effects.UndeclaredView(_contract, call);
    }

    // An empty array has no state to share, and the libraries reuse one.
    private static bool IsFresh(object result, Call call, Call again) =>
        result is Array { Length: 0 } || !call.Arguments.Values.Append(again.Result).Any(other => ReferenceEquals(other, result));
}
