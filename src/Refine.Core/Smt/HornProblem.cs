using System.Globalization;

namespace Refine.Core.Smt;

/// <param name="Variables">Each with its sort.</param>
public sealed record HornClause(IReadOnlyList<(string Name, string Sort)> Variables, string Premises, string Head);

/// <summary>Clauses over relations between integers, in SMT-LIB.</summary>
public sealed record HornProblem(IReadOnlyList<int> Arities, IReadOnlyList<HornClause> Clauses)
{
    public static string NameOf(int relation) => "r" + relation.ToString(CultureInfo.InvariantCulture);

    public override string ToString() => string.Concat(Arities.Select((arity, i) => $"(declare-fun {NameOf(i)} ({string.Join(" ", ParameterSorts(arity))}) Bool)\n").Concat(Clauses.Select(clause =>
        $"(assert (forall ((unused Int) {string.Join(" ", clause.Variables.Select(variable => $"({variable.Name} {variable.Sort})"))}) (=> {clause.Premises} {clause.Head})))\n")));

    /// <summary>For each clause, a problem with no solution if the relations in a model meet the clause. Null if the reply defines not all of them.</summary>
    public IEnumerable<string>? Checks(string reply)
    {
        var definitions = Arities.Select((_, i) => Replies.DefinitionIn(reply, NameOf(i))).ToList();
        return definitions.Contains(null) ? null : Clauses.Select(clause =>
            $"{string.Join("\n", definitions)}\n{string.Concat(clause.Variables.Select(variable => $"(declare-fun {variable.Name} () {variable.Sort})\n"))}(assert {clause.Premises})\n(assert (not {clause.Head}))\n");
    }

    private static IEnumerable<string> ParameterSorts(int arity) => arity >= 0 ? Enumerable.Repeat("Int", arity) : throw new ArgumentOutOfRangeException(nameof(arity));
}
