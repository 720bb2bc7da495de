namespace Refine.CodeFixes.Conditions;

/// <summary>Looks for weak and simple conditions under which a fault goes away.</summary>
/// <param name="impose">Makes the change that imposes some conditions.</param>
internal sealed class Abduction(Fault fault, Func<IReadOnlyList<ExpressionSyntax>, Change> impose)
{
    private const int MostRounds = 4, MostGuesses = 24;

    /// <summary>The first conditions that removed the fault but broke something else, such as a caller.</summary>
    private IReadOnlyList<ExpressionSyntax>? _disruptive;

    /// <summary>Conditions on entry. They break something else only if all that were found do.</summary>
    public async Task<IReadOnlyList<ExpressionSyntax>?> OnEntryAsync(Member entry)
    {
        if (await GrowAsync([], fault.Diagnostic, Guesses.IsBound).ConfigureAwait(false) is { } exact) return exact;
        if (_disruptive is not null) return _disruptive;
        var (helpful, state) = (new List<ExpressionSyntax>(), fault.Diagnostic);
        foreach (var guess in Guesses.For(fault, entry).Take(MostGuesses))
        {
            List<ExpressionSyntax> conditions = [.. helpful, .. guess];
            if (await fault.TryAsync(impose(conditions)).ConfigureAwait(false) is not { IsWellFormed: true } trial) continue;
            if (trial.Remaining is not { } remaining)
            {
                if (await ShrinkAsync(conditions).ConfigureAwait(false) is { } enough) return enough;
            }
            else if (remaining.Property("Claim") != state.Property("Claim"))
            {
                // It settled one half of the check, such as an index's upper bound.
                (helpful, state) = (conditions, remaining);
                if (await GrowAsync(conditions, remaining, Guesses.IsBound).ConfigureAwait(false) is { } completed) return completed;
            }
        }
        return await GrowAsync([], fault.Diagnostic, condition => Guesses.IsSimple(condition) && !Guesses.IsCoincidence(condition)).ConfigureAwait(false) ?? _disruptive;
    }

    /// <summary>The change that imposes as few of some conditions as will do. Null if even all of them do not.</summary>
    public async Task<Change?> FewestAsync(List<ExpressionSyntax> conditions) =>
        conditions.Count > 0 && await fault.TryAsync(impose(conditions)).ConfigureAwait(false) is { Remaining: null } && await ShrinkAsync(conditions).ConfigureAwait(false) is { } fewest ? impose(fewest) : null;

    /// <summary>A diagnostic names one failing condition at a time, so they are gathered until it goes.</summary>
    private async Task<IReadOnlyList<ExpressionSyntax>?> GrowAsync(List<ExpressionSyntax> conditions, Diagnostic diagnostic, Func<ExpressionSyntax, bool> isUsable)
    {
        for (int round = 0; round < MostRounds; round++)
        {
            var added = new[] { "Goal", "Fits" }.Select(property => diagnostic.Conditions(property).FindAll(next => isUsable(next) && !conditions.Exists(known => known.IsEquivalentTo(next)))).FirstOrDefault(more => more.Count > 0);
            if (added is null) return null;
            conditions = [.. conditions, .. added];
            if (await fault.TryAsync(impose(conditions)).ConfigureAwait(false) is not { } trial) return null;
            if (trial.Remaining is null) return await ShrinkAsync(conditions).ConfigureAwait(false);
            diagnostic = trial.Remaining;
        }
        return null;
    }

    /// <summary>Drops the conditions that are not needed, the longest first.</summary>
    private async Task<IReadOnlyList<ExpressionSyntax>?> ShrinkAsync(List<ExpressionSyntax> conditions)
    {
        foreach (var condition in conditions.OrderByDescending(condition => condition.Span.Length).ToList())
        {
            var fewer = conditions.FindAll(other => other != condition);
            if (fewer.Count > 0 && await fault.TryAsync(impose(fewer)).ConfigureAwait(false) is { Remaining: null, IsWellFormed: true }) conditions = fewer;
        }

        // The checker names an index's upper bound first, and people write the lower one first.
        if (conditions is { Count: 2 } && conditions[0].IsKind(SyntaxKind.LessThanExpression) && conditions[1].IsKind(SyntaxKind.GreaterThanOrEqualExpression)) conditions = [conditions[1], conditions[0]];
        if (await fault.TryAsync(impose(conditions)).ConfigureAwait(false) is not { Mends: true } trial) return null;
        if (trial.Succeeds) return conditions;
        _disruptive ??= conditions;
        return null;
    }
}
