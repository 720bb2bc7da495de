namespace Refine.CodeFixes.Fixes;

/// <summary>Throws on purpose just before the fault. It only makes the failure clearer, so it is offered only where no test on entry will do.</summary>
internal sealed class ThrowInPlace : IFix
{
    public bool Handles(string id) => Ids.IsCondition(id);

    public async Task<Change?> FindAsync(Fault fault)
    {
        if (fault.Statement is not { Parent: BlockSyntax } statement || await new AddGuard().FindAsync(fault).ConfigureAwait(false) is not null) return null;
        return await new Abduction(fault, needs => new($"Throw here unless '{needs.All()}'", Usings.System(fault.Model, statement).Append(statement.Precede(
            $"if ({fault.Model.Opposite(statement.SpanStart, needs.All())}) throw new InvalidOperationException({SymbolDisplay.FormatLiteral($"Expected {needs.All()}.", quote: true)});"))))
            .FewestAsync(fault.Needs).ConfigureAwait(false);
    }
}
