using Refine.Analyzer.Lowering;
using Refine.Core.Horn;
using Refine.Core.Typing;

namespace Refine.Analyzer.Reporting;

/// <summary>Writes what was inferred as short predicates in C#.</summary>
internal static class Inferences
{
    private const int MostCases = 4, LargestValue = 60, MostConjuncts = 30;

    /// <summary>A refinement of the result of a method that computes a number from its arguments, if there is a short one.</summary>
    public static string? OfResult(Unit unit, Verification verification, IMethodSymbol method)
    {
        var world = unit.World;
        if (!method.ReturnType.IsInteger() || world.Contracts.Of(method).HasPostconditions || verification.Skipped.Count > 0 || world.BodyOf(method)?.Descendants().Skip(LargestValue).Any() != false
            || !Definable.IsPure(world, method) || verification.Constraints.Unfold(unit.FunctionOf(method)) is not { Value: { Size: < LargestValue } body } unfolding)
        {
            return null;
        }
        Term[] inputs = [.. method.Parameters.Select(parameter => new Symbol(parameter.Name, SymbolKind.Constant, parameter.Type.Sort()) { Display = parameter.Name == "v" ? "@v" : parameter.Name, Range = parameter.Type.Range(), Meaning = new Origin(parameter.Name, true) }.Term)];
        var value = Rewriter.Replace(body, [.. unfolding.Formals.Skip(unfolding.Formals.Count - inputs.Length)], inputs);
        List<Term> cases = [.. Cases(value).Distinct().OrderBy(Print, StringComparer.Ordinal)];
        Term result = new Symbol("v", SymbolKind.Constant) { Display = "v" };
        List<Term> bounds = [.. inputs.Where(input => input.Symbol!.Range is not null).Concat(cases.Where(IsPlain)).Append(0).Distinct()];
        List<Term> guesses = [.. bounds.Select(bound => result >= bound), .. bounds.Select(bound => result <= bound), cases.Count <= MostCases && cases.TrueForAll(IsPlain) ? Or(cases.Select(each => Eq(result, each))) : True];
        var entry = new Entry(unit.ProcedureOf(method, Purpose.Definition), [], Machine.Heap);
        var holding = guesses.Where(guess => !guess.IsTrue && verification.Solver.Implies(entry, [Eq(result, value)], guess)).ToList();

        // Bounds by a parameter read well even where the rest implies them; an equation says it all.
        return holding.Count == 0 ? null : Print(holding[holding.Count - 1].Op == Op.Eq ? holding[holding.Count - 1] : And(Simplify(verification, entry, holding, keeps: guess => guess.Op == Op.Or)));
    }

    public static IEnumerable<string> OfLoops(Verification verification, ISymbol member) => verification.Solver.Unknowns
        .Where(unknown => unknown is { Kind: UnknownKind.Loop, Definitions.Count: > 0 } && Types.SameDefinition(unknown.Site as ISymbol, member) && Types.SameDefinition(unknown.Definitions[0].Entry.Procedure.Origin as ISymbol, member))
        .Select(unknown => Simplify(verification, unknown.Definitions[0].Entry, [.. unknown.Conjuncts.Where(IsPlain).OrderBy(conjunct => conjunct.Size).Take(MostConjuncts)], _ => false))
        .Where(conjuncts => conjuncts.Count > 0).Select(conjuncts => Print(And(conjuncts)));

    private static string Print(Term term) => TermPrinter.Print(term, forUser: true);

    private static IEnumerable<Term> Cases(Term value) => value.Op == Op.Ite ? Cases(value[1]).Concat(Cases(value[2])) : [value];

    private static bool IsPlain(Term term) => term.Weight < 12 && term.Subterms(part => part.Sort != Sort.Heap).All(part => part.Sort == Sort.Heap || part.Op switch
    {
        Op.Apply => part.Symbol!.Display is { } name && !name.Contains(" ") && (part.Arguments.Count > 0 || part.Symbol.Meaning is Origin) || part.Symbol.Equals(Builtins.Length),
        Op.Wrap or Op.Float or Op.Forall or Op.Literal or Op.IsType or Op.PowerOfTwo => false,
        _ => true,
    });

    /// <summary>Drops each conjunct that the others imply, the longest first.</summary>
    private static List<Term> Simplify(Verification verification, Entry entry, List<Term> conjuncts, Func<Term, bool> keeps)
    {
        foreach (var conjunct in conjuncts.AsEnumerable().Reverse().Where(conjunct => !keeps(conjunct)).ToList())
            if (verification.Solver.Implies(entry, conjuncts.FindAll(other => !other.Equals(conjunct) && !keeps(other)), conjunct)) conjuncts.Remove(conjunct);
        return conjuncts;
    }
}
