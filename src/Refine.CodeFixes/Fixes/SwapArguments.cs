namespace Refine.CodeFixes.Fixes;

/// <summary>Swaps two neighbouring arguments, both constant or both not, of a call that can never be right as it stands.</summary>
internal sealed class SwapArguments : IFix
{
    private const int MostTried = 6;

    public bool Handles(string id) => id is "REF001" or "REF006";

    public Task<Change?> FindAsync(Fault fault)
    {
        var list = fault.Node.Parent?.Parent as ArgumentListSyntax ?? fault.Node.ChildNodes().OfType<ArgumentListSyntax>().FirstOrDefault();
        List<ExpressionSyntax> values = list is null || fault.Diagnostic.Property("Always") is null ? [] : [.. list.Arguments.Select(argument => argument.Expression).Where(value => value.IsPlain())];
        return fault.FirstThatWorksAsync(values.SelectMany((first, i) => values.Skip(i + 1).Take(1)
            .Where(second => fault.Model.GetConstantValue(first).HasValue == fault.Model.GetConstantValue(second).HasValue)
            .Where(second => SymbolEqualityComparer.Default.Equals(fault.Model.GetTypeInfo(first).Type, fault.Model.GetTypeInfo(second).Type))
            .Select(second => new Change($"Swap '{first}' and '{second}'", [Edit.Replace(first, second.ToString()), Edit.Replace(second, first.ToString())]))).Take(MostTried));
    }
}
