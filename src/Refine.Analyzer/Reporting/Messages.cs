using Refine.Analyzer.Lowering;
using Refine.Core.Horn;
using Refine.Core.Typing;

namespace Refine.Analyzer.Reporting;

/// <summary>Turns the outcome of a check into a diagnostic in the user's words.</summary>
internal static class Messages
{
    /// <summary>Null if there is nothing to report.</summary>
    public static Diagnostic? Of(Unit unit, Outcome outcome)
    {
        if (outcome is not { Clause: { Obligation: { } unproved } clause, Check: { Site: Location site, Id: var id } }) return null;
        if (outcome.Counterexample is null && unit.World.Settings.ConfirmedOnly && Rules.IsBuiltIn(id)) return null;
        var obligation = outcome.Counterexample?.Failure.Obligation ?? unproved;
        List<Location> calls = [.. (outcome.Counterexample?.Failure.Calls ?? clause.Calls).OfType<Location>().Reverse()];
        var entry = clause.Entry.Procedure.Origin as ISymbol;
        string way = entry is not null && unit.Checks.TryGetValue(outcome.Check, out var member) && !Types.Same(member.OriginalDefinition, entry.OriginalDefinition) && member is IMethodSymbol && calls.Count > 0
            ? $" It is reached from '{entry.Title()}'{(calls.Count > 1 ? $" through {string.Join(", ", calls.Take(calls.Count - 1).Select(CalleeAt).Distinct().Take(4))}" : "")}." : "";
        var more = calls.Distinct().Take(20).Concat(obligation.Source is Annotation { Written: not null } annotation && unit.World.Compilation.ContainsSyntaxTree(annotation.Written.SyntaxTree) ? [annotation.Location] : []);
        var properties = Advice.For(clause, obligation);
        return outcome switch
        {
            { Counterexample: { } found } => Rules.Create(id, site, $"{obligation.Claim}{way} Fails for {Inputs(found)}.", more, properties),
            { Verdict: Verdict.Unknown } => Rules.Create("REF091", site, $"Gave up on this check: {obligation.Claim} The solver found no answer within its budget; RefineEffort raises it.", more),
            _ when id == "REF011" && obligation.Claim.StartsWith("The call", StringComparison.Ordinal) => Rules.Create(id, site, obligation.Claim, more, properties),
            _ => Rules.Create(id, site, $"{obligation.Claim}{way} Cannot prove it: {Gap(outcome.Narrowed ?? clause, id)}.", more, properties),
        };
    }

    private static string Inputs(Core.Evaluation.Counterexample found)
    {
        var described = found.Inputs.Where(pair => pair.Input.Name.Length > 0).Select(pair => (pair.Input.IsLater, Text: pair.Value.Describe(pair.Input.Name))).Where(pair => pair.Text is not null).ToLookup(pair => pair.IsLater, pair => pair.Text);
        string?[] parts = [described[false].Any() ? string.Join(", ", described[false]) : null, described[true].Any() ? $"a call of the function with {string.Join(", ", described[true])}" : null];
        return string.Join(", and ", parts.OfType<string>().DefaultIfEmpty("every input"));
    }

    private static string CalleeAt(Location call) => call.SourceTree?.GetRoot().FindNode(call.SourceSpan, getInnermostNodeForTie: true) is { } node
        ? $"'{(node is Microsoft.CodeAnalysis.CSharp.Syntax.InvocationExpressionSyntax invocation ? invocation.Expression : node).DescendantTokens().LastOrDefault(token => token.Value is string name && Microsoft.CodeAnalysis.CSharp.SyntaxFacts.IsValidIdentifier(name)).ValueText}'" : "a call";

    /// <summary>What is missing, judged by the youngest value that the goal depends on.</summary>
    private static string Gap(Clause clause, string id)
    {
        if (id == "REF011") return clause.Head.IsFalse ? "no such quantity was found; write one with [Decreases] or Proof.Decreases" : "it may stay the same, rise, wrap around or be negative";
        var facts = clause.Path.Since(Core.Horn.Path.Empty).ConvertAll(step => step.Fact);
        var goal = clause.Head.IsFalse && clause.Path.Since(Core.Horn.Path.Empty).LastOrDefault(step => step.IsGuard) is { } guard ? guard.Fact : clause.Head;
        var parts = goal.Subterms(term => term.Sort != Sort.Heap).Where(term => term.Sort != Sort.Heap).OrderByDescending(term => term.Stamp).ThenByDescending(term => term.Op == Op.Select ? term.Weight : 0).ToList();
        foreach (var part in parts)
        {
            if (part is { Op: Op.Select, Tag: Region { Display: { } stable, IsReadOnly: true } }) return $"too little is known about '{stable}'; an annotation on it could say more";
            if (part is { Op: Op.Select, Tag: Region region } && part[0].Stamp > clause.Entry.Heap.Stamp && part[0].Subterms(heap => heap.Sort == Sort.Heap).Any(heap => heap.Tag is WriteSet { Everything: true }))
                return $"other code runs before this point and may change {(region.Kind == RegionKind.Element ? "the elements" : region.Kind == RegionKind.Pointer ? "what the reference points to" : region.Name == Builtins.Count.Name ? "the collection" : $"'{region.Display ?? region.Name}'")}";
            if (part is { Op: Op.Select, Tag: Region { Display: { } field, Kind: RegionKind.Field or RegionKind.Derived } })
                return $"too little is known about '{field}' here; a test before this point, an annotation on it or an [Invariant] could say more";
            if (part.Symbol?.Meaning is Origin { IsInput: false } origin)
            {
                bool isDescribed = facts.Exists(fact => fact.Size < 500 && fact.Subterms().Contains(part) && !fact.Subterms().Any(term => term.Number > 1 << 29 || term.Number < -(1 << 29) || Builtins.IsView.Equals(term.Symbol)));
                return origin.Description.EndsWith("in the loop", StringComparison.Ordinal) ? $"too little was inferred about {origin.Description}; Proof.Invariant can state more"
                    : isDescribed ? $"too little is known about {origin.Description}" : $"nothing is known about {origin.Description}";
            }
        }
        List<string> inputs = [.. parts.Select(part => (part.Symbol?.Meaning as Origin)?.Description).OfType<string>().Where(name => name is not ("'this'" or "''")).Distinct().Reverse().Take(3)];
        return inputs.Count == 0 ? "no precondition or test rules it out" : $"no precondition or test says enough about {string.Join(" and ", inputs)}";
    }
}
