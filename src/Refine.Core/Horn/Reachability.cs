using System.Text;
using Refine.Core.Logic;
using Refine.Core.Smt;

namespace Refine.Core.Horn;

/// <summary>
/// Puts a goal and the clauses of the unknowns behind it to the solver's Horn engine, which needs no guesses.
/// That engine knows only numbers, so each unknown becomes a relation over the numbers that its clauses mention.
/// </summary>
internal sealed class Reachability(Func<Clause, List<Term>> factsOf, Func<Clause, Query> newQuery)
{
    private const int MostUnknowns = 8, MostClauses = 24, MostColumns = 9, LargestColumn = 12, LongestProblem = 150_000;

    private readonly Dictionary<Unknown, List<Term>> _columns = [];

    /// <summary>The relations, and the clauses over them as formulas with their variables. Null if there are too many, or none.</summary>
    public HornProblem? Pose(Clause goal)
    {
        var unknowns = Graphs.Components(UnknownsIn(goal), unknown => unknown.Definitions.SelectMany(UnknownsIn)).SelectMany(component => component).ToList();
        List<Clause> clauses = [.. unknowns.SelectMany(unknown => unknown.Definitions), goal];
        if (unknowns.Count is 0 or > MostUnknowns || clauses.Count > MostClauses) return null;
        foreach (var unknown in unknowns) _columns[unknown] = [.. unknown.Formals.Where(formal => formal.Sort != Sort.Heap && formal.Stamp > unknown.Stamp)];

        // What one unknown is asked about, those that define it are asked about too.
        for (int round = 0; round < 2; round++)
            foreach (var clause in clauses.AsEnumerable().Reverse()) NoteColumns(clause);
        var problem = new HornProblem([.. unknowns.Select(unknown => _columns[unknown].Count)], [.. clauses.Select(clause => Encode(clause, unknowns))]);
        return problem.Clauses.Sum(clause => clause.Premises.Length) <= LongestProblem ? problem : null;
    }

    private static bool IsInferredHere(Unknown unknown) => unknown.Kind is UnknownKind.Loop or UnknownKind.Precondition or UnknownKind.Postcondition;

    private static IEnumerable<Term> AtomsIn(Term term) => term.Subterms(part => part.Op is not (Op.Apply or Op.Select or Op.Forall or Op.IsType or Op.Float) || part.Is(SymbolKind.Unknown))
        .Where(part => part.Sort != Sort.Heap && part.Op is Op.Apply or Op.Select or Op.IsType && !part.Has(Traits.Unknown) && !part.Is(SymbolKind.Constructor) && part.Weight <= LargestColumn);

    private IEnumerable<Term> ApplicationsIn(Clause clause) => factsOf(clause).SelectMany(Unknown.ApplicationsIn).Where(application => IsInferredHere(Unknown.Of(application)!) && !application.Has(Traits.Bound)).Distinct();

    private IEnumerable<Unknown> UnknownsIn(Clause clause) => ApplicationsIn(clause).Select(application => Unknown.Of(application)!).Distinct();

    private IEnumerable<Term> ColumnsAt(Term application) => Unknown.Of(application) is { } unknown ? _columns[unknown].Select(unknown.At(application).Rewrite) : [];

    private void NoteColumns(Clause clause)
    {
        List<Term> applications = [.. ApplicationsIn(clause), .. Unknown.Of(clause.Head) is null ? [] : new[] { clause.Head }];
        var tests = clause.Path.Since(Path.Empty).Where(step => step.IsGuard).Select(step => step.Fact).Reverse();
        List<Term> atoms = [.. (Unknown.Of(clause.Head) is null ? [clause.Head] : ColumnsAt(clause.Head)).Concat(tests).Concat(applications.SelectMany(ColumnsAt)).SelectMany(AtomsIn).Distinct()];
        foreach (var application in applications)
        {
            var unknown = Unknown.Of(application)!;
            var pairs = unknown.Bindings(application).Where(pair => pair.Argument.Op != Op.Number && pair.Formal.Sort == pair.Argument.Sort && pair.Argument.Stamp > unknown.Stamp).ToList();
            var abstraction = Rewriter.Replacing(pairs.ConvertAll(pair => pair.Argument), pairs.ConvertAll(pair => pair.Formal));
            _columns[unknown].AddRange([.. atoms.Select(abstraction.Rewrite).Where(unknown.CanSpeakOf).Except(_columns[unknown]).Take(MostColumns - _columns[unknown].Count)]);
        }
    }

    private HornClause Encode(Clause clause, List<Unknown> unknowns)
    {
        var query = newQuery(clause);
        var uses = ApplicationsIn(clause).Select(application => (Application: application, Text: Relation(application))).ToList();
        string head = Unknown.Of(clause.Head) is null ? "false" : Relation(clause.Head);
        if (Unknown.Of(clause.Head) is null) query.Assert(!clause.Head);
        query.EndGoals();
        var facts = factsOf(clause);
        foreach (var fact in facts) query.Assert(fact);
        string text = query.Close().Text;
        var premises = new StringBuilder(string.Concat(text.Split('\n').Where(line => line.StartsWith("(assert ", StringComparison.Ordinal)).Select(line => line.Substring("(assert".Length, line.Length - "(assert)".Length))));
        foreach (var (application, relation) in uses)
            premises.Append(facts.Contains(application) ? $" {relation}" : query.Find(application) is { } holds ? $" (or (not {holds}) {relation})" : "");
        return new(query.Variables, $"(and true{premises})", head);

        string Relation(Term application) => string.Join(" ", ColumnsAt(application).Select(column => query.Value(column)).Prepend(HornProblem.NameOf(unknowns.IndexOf(Unknown.Of(application)!)))) is var all && all.Contains(' ') ? $"({all})" : all;
    }
}
