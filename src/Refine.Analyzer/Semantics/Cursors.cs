namespace Refine.Analyzer.Semantics;

/// <summary>Finds the private numbers and collections of a class that only its own object changes, such as a count and a buffer. An invariant over them is inferred.</summary>
internal sealed class Cursors(World world)
{
    private const int MostMembers = 6;

    private readonly Memo<IReadOnlyList<ISymbol>> _known = new();

    /// <summary>Judges by the declarations alone, which is cheap.</summary>
    public bool MayHave(INamedTypeSymbol type) => type is { TypeKind: TypeKind.Class, IsRecord: false, IsStatic: false } && world.IsSource(type) && type.GetMembers() is var members
        && members.Any(member => IsOwn(member) && member.TypeOf()!.SpecialType == SpecialType.System_Int32 && member is not IFieldSymbol { IsReadOnly: true }) && members.Any(member => IsOwn(member) && HasSize(member));

    /// <summary>Empty if there is no such relation to look for.</summary>
    public IReadOnlyList<ISymbol> Of(INamedTypeSymbol type) => _known.GetOrAdd(type.OriginalDefinition, _ => MayHave(type) ? Find(type.OriginalDefinition) : []);

    private static bool IsOwn(ISymbol member) => !member.IsStatic && member switch
    {
        IFieldSymbol field => field.AssociatedSymbol is null && !field.IsRequired && (field.DeclaredAccessibility == Accessibility.Private || field.IsReadOnly),
        IPropertySymbol property => property.SetMethod is { DeclaredAccessibility: Accessibility.Private, IsInitOnly: false } && !property.IsOverridable(),
        _ => false,
    };

    private static bool HasSize(ISymbol member) => member.TypeOf() is var type && (type.IsString() || type is IArrayTypeSymbol { Rank: 1 } || (type.IsPlainCollection() && type.ContainerOf() == Container.List));

    private List<ISymbol> Find(INamedTypeSymbol type)
    {
        var usage = world.Layouts.UsageIn(type);
        // A private helper is typed as a part of its caller, which answers for its own object only.
        bool helpsOthers = type.GetMembers().Where(member => member is IMethodSymbol or IPropertySymbol && !member.IsStatic && (member.DeclaredAccessibility == Accessibility.Private || Scopes.Around(type).Any(outer => outer.DeclaredAccessibility == Accessibility.Private)))
            .Any(helper => usage.UsesOf(helper).Any(use => use.Use is IInvocationOperation { Instance: { } other } && !other.IsThis() || (use.Use is IMemberReferenceOperation { Instance: { } owner } && !owner.IsThis())));
        List<ISymbol> members = [.. world.Layouts.StateOf(type).Where(state => IsOwn(state) && (state.TypeOf()!.SpecialType == SpecialType.System_Int32 || HasSize(state)) && (state is not IPropertySymbol property || world.Layouts.IsStored(property)))
            .Where(state => usage.UsesOf(state).All(use => IsInPlainSight(use.Member, use.Use)) && (state.TypeOf().ContainerOf() != Container.List || (usage.IsOwned(state) && !usage.ForeignChanges(state).Any()))).Take(MostMembers)];
        bool changes = members.Count(state => !world.Layouts.IsReadOnly(state) || state.TypeOf().ContainerOf() == Container.List) > 1;
        return changes && members.Exists(HasSize) && !helpsOthers && !usage.IsCloned ? members : [];

        bool IsInPlainSight(ISymbol user, IOperation use) => !(use.IsWritten() || use.IsAddressed()) || (use is IMemberReferenceOperation { Instance: var owner } && owner.IsThis() && user is not IMethodSymbol { IsInitOnly: true }
            && (!use.IsAddressed() || use.Parent is IArgumentOperation { Parent: IInvocationOperation { TargetMethod.Name: "Resize", TargetMethod.ContainingType.SpecialType: SpecialType.System_Array } }));
    }
}
