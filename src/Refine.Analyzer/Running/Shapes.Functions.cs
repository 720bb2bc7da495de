using System.Globalization;
using Refine.Core.Evaluation;

namespace Refine.Analyzer.Running;

// Functions and predicates as inputs, and inputs that are tied to others.
internal sealed partial class Shapes
{
    private const int MostExceptions = 3;

    private List<ITypeSymbol> Exceptions => field ??= [.. _world.CodeIn(unit.Type).SelectMany(pair => pair.Code.Descendants()).OfType<ICatchClauseOperation>().Select(clause => clause.ExceptionType)
        .Prepend(_world.Compilation.GetTypeByMetadataName("System.Exception")).OfType<INamedTypeSymbol>()
        .Where(type => type.SpecialType == SpecialType.None && !type.IsAbstract && type.InstanceConstructors.Any(constructor => constructor.Parameters.IsEmpty && IsCallable(constructor)))
        .Distinct<ITypeSymbol>(SymbolEqualityComparer.Default).Take(MostExceptions + 1)];

    /// <summary>A predicate that holds of all values, or of just one.</summary>
    public Shape OfPredicate(IReadOnlyList<ITypeSymbol?> types)
    {
        var (parameters, head) = Lambda(types.Count);
        List<Maker> makers = [Maker.Constant(Returning(False, parameters), $"{head} => false"), Maker.Constant(Returning(True, parameters), $"{head} => true")];
        if (types.Count > 0 && types[types.Count - 1] is { } last && (last.IsInteger() || last is ITypeParameterSymbol))
            makers.Add(Making(() => [Of(last)], (_, parts) => Returning(Eq(parameters[types.Count - 1], parts[0]), parameters), parts => $"{head} => {parameters[types.Count - 1]} == {parts[0]}"));
        return OneOf(makers);
    }

    private static (Symbol[] Parameters, string Head) Lambda(int count)
    {
        Symbol[] parameters = [.. Enumerable.Range(0, count).Select(i => new Symbol($"{(char)('x' + (i % 3))}{(i < 3 ? "" : i.ToString(CultureInfo.InvariantCulture))}", SymbolKind.Variable))];
        return (parameters, count == 1 ? "x" : $"({string.Join(", ", parameters.Select(parameter => parameter.Name))})");
    }

    private static Term Returning(Term value, Symbol[] parameters) => Maker.Function(block => block.Exit = new Return(value), parameters, $"returning {value.Id}");

    private Shape FunctionShape(IMethodSymbol invoke)
    {
        if (invoke.Parameters.Any(parameter => parameter.RefKind != RefKind.None) || invoke.RefKind != RefKind.None) return new OpaqueShape(true);
        var (parameters, head) = Lambda(invoke.Parameters.Length);
        var alike = invoke.Parameters.Where(parameter => Types.Same(parameter.Type, invoke.ReturnType)).Select(parameter => parameters[parameter.Ordinal]).ToList();
        return OneOf([
            Making(() => invoke.ReturnsVoid ? [] : [Of(invoke.ReturnType)], (_, parts) => Returning(parts.Count == 0 ? 0 : parts[0], parameters), parts => $"{head} => {(parts.Count == 0 ? "{ }" : parts[0])}"),
            .. alike.Select(parameter => Maker.Constant(Returning(parameter, parameters), $"{head} => {parameter}")),
            .. Exceptions.Select(type => Maker.Constant(Maker.Function(block => block.Statements.Add(new Require(False, Types.Runtime(type), null)), parameters, $"throwing {type}"), $"{head} => throw new {NameOf(type)}()")),
        ]);
    }

    /// <summary>The ways to make an input from the others: as the same object or variable, or as a function that changes one.</summary>
    private ChoiceShape? LinksOf(int position, List<Formal> formals)
    {
        var own = formals[position];
        var links = formals.Take(position).Select((other, i) => (other, i)).Where(pair => pair.other.Name.Length > 0 && CanBe(pair.other, own))
            .Select(pair => Making(() => [], (run, _) => run.Inputs[pair.i], _ => (own.IsByReference ? "ref " : "") + pair.other.Name));
        if (own is { IsByReference: false, Type: INamedTypeSymbol { DelegateInvokeMethod: { ReturnsVoid: true } invoke } } && invoke.Parameters.All(parameter => parameter.RefKind == RefKind.None))
            links = links.Concat(formals.SelectMany((other, i) => other.IsByReference ? [] : ChangesTo(other).Select(change => Meddling(change, i, other.Name, invoke.Parameters.Length))));
        return links.ToList() is { Count: > 0 } makers ? OneOf(makers) : null;
    }

    private bool CanBe(Formal earlier, Formal later) => earlier.IsByReference == later.IsByReference && (later.IsByReference ? Types.Same(earlier.Type, later.Type)
        : later.Type.IsSpan() ? earlier.Type.IsSpan() && Types.Same(earlier.Type.Argument(), later.Type.Argument()) && !earlier.Type.IsString()
        : earlier.Type.IsReferenceType && !earlier.Type.IsInert() && !earlier.Type.IsDelegate() && !_world.Layouts.IsData(earlier.Type) && later.Type.ContainerOf() == earlier.Type.ContainerOf()
            && _world.Compilation.ClassifyCommonConversion(earlier.Type, later.Type) is { IsImplicit: true, IsUserDefined: false } && Types.Same(earlier.Type.ElementType(), later.Type.ElementType()));

    private IEnumerable<Maker> ChangesTo(Formal target) => Of(target.Type) switch
    {
        ChoiceShape choice => choice.Changes.Select(change => change with { Print = parts => change.Print(parts) is var text && text.StartsWith("this[", StringComparison.Ordinal) ? text.Substring(4) : "." + text }),
        CollectionShape { Holder: Holder.Array, Rank: 1 } array => [Making(() => [array.Element.Value], (run, parts) => run.Snapshot(parts[0]) is { Count: > 0 } items ? Refill(run, parts[0], [parts[1], .. items.Skip(1)]) : null, parts => $"[0] = {parts[0]}")],
        CollectionShape { Holder: Holder.List } when target.Type.IsPlainCollection() => [Making(() => [], (run, parts) => Refill(run, parts[0], []), _ => ".Clear()")],
        _ => [],
    };

    private static Term Refill(Interpreter run, Term collection, IReadOnlyList<Term> items)
    {
        run.Refill(collection, items);
        return collection;
    }

    private static Maker Meddling(Maker change, int target, string name, int arity)
    {
        var (parameters, head) = Lambda(arity);
        return new(change.Parts, (run, parts) => Maker.Function(block =>
        {
            block.Statements.Add(new Native(Machine.Result, [], (_, _) => run.Unchecked(() => change.Make(run, [run.Inputs[target], .. parts]))));
            block.Exit = new Return(0);
        }, parameters, $"changing {name} {run.Unknown()}"), parts => $"{head} => {name}{change.Print(parts)}");
    }
}
