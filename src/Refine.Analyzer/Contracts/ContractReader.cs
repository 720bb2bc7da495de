using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Contracts;

/// <summary>The annotations of a method, by where they stand.</summary>
internal sealed record Declaration(IReadOnlyList<Annotation> OnMethod, IReadOnlyList<Annotation> OnResult, IReadOnlyList<IReadOnlyList<Annotation>> OnParameters, IReadOnlyList<Annotation> OnReceiver, IEnumerable<int> Parametric);

/// <summary>Turns the annotations of symbols into contracts.</summary>
internal sealed class ContractReader(World world)
{
    private readonly Memo<Contract> _methods = new();
    private readonly Memo<IReadOnlyList<Annotation>> _state = new(), _types = new();

    public Contract Of(IMethodSymbol method) => _methods.GetOrAdd(CallGraph.Definition(method), definition => Read((IMethodSymbol)definition));

    /// <summary>What holds of every value of a field, a property or a captured constructor parameter.</summary>
    public IReadOnlyList<Annotation> OfState(ISymbol member) => _state.GetOrAdd(Layouts.Canonical(member).OriginalDefinition, state =>
    {
        if (state.ContainingType.IsLibrary() || state is IPropertySymbol { IsIndexer: true }) return [];
        var backing = state.ContainingType.GetMembers().Where(field => field is IFieldSymbol { AssociatedSymbol: { } property } && Types.Same(property, state));
        var own = new[] { state, world.Layouts.ParameterOf(state) }.Concat(backing).OfType<ISymbol>().SelectMany(symbol => Attributes.Read(symbol.GetAttributes(), world))
            .Select(annotation => annotation with { Owner = state, Subject = state.Name });
        var inherited = state is IPropertySymbol ? Overridden(state).SelectMany(OfState).Select(annotation => annotation with { IsInherited = true }) : [];
        List<Annotation> all = [.. own.Where(IsAboutValue), .. inherited];
        return [.. all.Where(annotation => !annotation.IsForeign || annotation.IsInherited || world.Scopes.IsMarked(state) || all.Exists(other => !other.IsForeign))];
    });

    /// <summary>The invariants of a type, with those of its bases.</summary>
    public IReadOnlyList<Annotation> InvariantsOf(ITypeSymbol? type) => OnType(type) is { Count: > 0 } all ? [.. all.Where(annotation => annotation.Kind == "Invariant")] : [];

    public IReadOnlyList<Annotation> PredicatesOf(ITypeSymbol? type) => OnType(type) is { Count: > 0 } all ? [.. all.Where(annotation => annotation.Kind == "Predicate")] : [];

    /// <summary>The members whose contract a member has to meet.</summary>
    public static IEnumerable<ISymbol> Overridden(ISymbol member)
    {
        if (member.ContainingType is not { } type || member is IMethodSymbol { MethodKind: MethodKind.LocalFunction or MethodKind.AnonymousFunction or MethodKind.Constructor }) return [];
        ISymbol? overridden = member switch { IMethodSymbol method => method.OverriddenMethod, IPropertySymbol property => property.OverriddenProperty, _ => null };
        var implemented = type.AllInterfaces.SelectMany(face => face.GetMembers(member.Name.Substring(member.Name.LastIndexOf('.') + 1)))
            .Where(candidate => Types.SameDefinition(type.FindImplementationForInterfaceMember(candidate), member));
        return implemented.Prepend(overridden).OfType<ISymbol>();
    }

    private static bool IsAboutValue(Annotation annotation) => annotation.Kind is "Refine" or "With" || annotation.IsAboutFunction;

    private IReadOnlyList<Annotation> OnType(ITypeSymbol? type) => type is not INamedTypeSymbol || type.IsLibrary() ? [] : _types.GetOrAdd(type.OriginalDefinition, _ =>
        [.. type.OriginalDefinition.AndBases().SelectMany(super => Attributes.Read(super.GetAttributes(), world).Concat(ContentInvariants(super)).Select(annotation => annotation with { Owner = super }))]);

    /// <summary>What a field says of the contents of its collection may be broken for a moment, as an invariant may, and so is one.</summary>
    public static bool IsAboutContents(ISymbol state, Annotation annotation) =>
        state is IFieldSymbol { IsStatic: false, DeclaredAccessibility: Accessibility.Private } && annotation is { Kind: "Refine", IsForeign: false } && annotation.ReadsContents(state.TypeOf());

    private IEnumerable<Annotation> ContentInvariants(INamedTypeSymbol type) => type.IsLibrary() ? [] :
        from state in type.GetMembers().OfType<IFieldSymbol>()
        from annotation in Attributes.Read(state.GetAttributes(), world)
        where IsAboutContents(state, annotation)
        select new Annotation("Invariant", [state.NullableAnnotation == NullableAnnotation.Annotated ? $"v == null || ({annotation.Text})" : annotation.Text])
        {
            Written = annotation.Written,
            Alias = annotation.Alias,
            IsInherited = true,
            AliasArguments = annotation.AliasArguments.SetItem("v", Microsoft.CodeAnalysis.CSharp.SyntaxFactory.IdentifierName(state.Name)),
        };

    public Declaration Declared(IMethodSymbol method, int skipped = 0)
    {
        // A delegate type's annotations are those of its Invoke, and a property's those of its accessors.
        var holder = method.MethodKind == MethodKind.DelegateInvoke ? method.ContainingType : method.AssociatedSymbol;
        List<Annotation> shared = [.. holder is null ? [] : Attributes.Read(holder.GetAttributes(), world)];
        List<Annotation> value = holder is IPropertySymbol { IsIndexer: false } ? [.. OfState(holder).Where(annotation => !annotation.IsInherited || OnlyStores(method))] : holder is IPropertySymbol ? shared.FindAll(IsAboutValue) : [];
        shared.RemoveAll(annotation => annotation.Kind == "Predicate" && holder is ITypeSymbol);
        if (holder is IPropertySymbol) shared.RemoveAll(annotation => IsAboutValue(annotation) || (annotation.Kind is "Ensures" or "Reflect" && method.MethodKind == MethodKind.PropertySet && (annotation.Kind == "Reflect" || MentionsResult(annotation))));
        var parameters = method.Parameters.Select(parameter => Attributes.Read(parameter.GetAttributes(), world)
            .Concat(holder is IPropertySymbol indexer && parameter.Ordinal < indexer.Parameters.Length && parameter.GetAttributes().IsEmpty ? Attributes.Read(indexer.Parameters[parameter.Ordinal].GetAttributes(), world) : [])
            .Concat(method.MethodKind == MethodKind.PropertySet && parameter.Ordinal == method.Parameters.Length - 1 ? value : []).ToList()).ToList();
        var receiver = skipped > 0 ? parameters[0] : method.HasThis() && method.ContainingType.ExtensionParameter() is { } extended ? [.. Attributes.Read(extended.GetAttributes(), world)] : [];
        return new(
            [.. shared, .. Attributes.Read(method.GetAttributes(), world), .. ForeignAnnotations.CodeContracts(world.SyntaxOf(method), world)],
            [.. method.MethodKind == MethodKind.PropertyGet ? value : [], .. Attributes.Read(method.GetReturnTypeAttributes(), world)],
            [.. parameters.Skip(skipped)],
            receiver,
            method.TypeParameters.Where(parameter => Attributes.Find(parameter, "Parametric") is not null).Select(parameter => parameter.Ordinal));
    }

    /// <summary>A setter that stands in for none and has no body has to ask for what its getter promises.</summary>
    private bool OnlyStores(IMethodSymbol method) => method.MethodKind == MethodKind.PropertySet && !method.IsOverridable() && world.IsSource(method) && world.BodyOf(method) is null && !Overridden(method).Any();

    private static bool MentionsResult(Annotation annotation) => annotation.Syntax?.DescendantTokens().Any(token => token.Text == "v") == true;

    private Contract Read(IMethodSymbol method)
    {
        var contract = new Contract(method.Parameters.Length);
        if (world.Specs.Find(method) is { } spec)
        {
            (contract.IsSpecified, contract.Writes) = (true, []);
            Add(contract, spec.Declaration, spec.Owner ?? method, spec.ParameterNames, spec.Receiver, true);
            return contract;
        }

        List<Contract> inherited = [.. Overridden(method).OfType<IMethodSymbol>().Where(super => !world.IsSource(method) || !super.ContainingType.IsLibrary()).Select(Of)];
        inherited.RemoveAll(super => super.IsSpecified && world.IsSource(method));
        if (method.ContainingType.IsLibrary()) return inherited.Find(super => super.IsSpecified) ?? contract;
        var declared = Declared(method);
        var all = declared.OnMethod.Concat(declared.OnResult).Concat(declared.OnParameters.SelectMany(annotations => annotations));
        bool readsForeign = method.AssociatedSymbol is not null || world.Scopes.IsMarked(method) || all.Any(annotation => !annotation.IsForeign);
        Add(contract, declared, method, [.. method.Parameters.Select(parameter => parameter.Name)], method.ContainingType.ExtensionParameter()?.Name, readsForeign);
        contract.Terminates |= method.ContainingType.AndBases().Take(1).SelectMany(Scopes.Around).Any(outer => outer is INamedTypeSymbol && Attributes.Find(outer, "Terminates") is not null);
        if (Overridden(method).Any() && !method.IsImplicitlyDeclared) SetDemandsAside(contract, method);
        foreach (var super in inherited) Inherit(contract, super);
        if (world.IsSource(method) && Overridden(method).OfType<IMethodSymbol>().Select(Of).ToList() is { Count: > 1 } supers) KeepCommonDemands(contract, supers);
        return contract;
    }

    /// <summary>A caller proves the precondition of just one of the members that a method stands in for.</summary>
    private static void KeepCommonDemands(Contract contract, List<Contract> supers)
    {
        contract.Requires.RemoveAll(demand => !supers.TrueForAll(super => super.Requires.Exists(other => IsSame(demand, other))));
        for (int i = 0; i < contract.Parameters.Length; i++)
            contract.Parameters[i].RemoveAll(demand => demand.IsInherited && !supers.TrueForAll(super => super.Parameters.ElementAtOrDefault(i)?.Exists(other => IsSame(demand, other)) == true));

        static bool IsSame(Annotation first, Annotation second) => first.Text == second.Text && first.AliasArguments.Values.Select(value => value.ToString()).SequenceEqual(second.AliasArguments.Values.Select(value => value.ToString()));
    }

    private static void SetDemandsAside(Contract contract, IMethodSymbol method)
    {
        contract.ExtraDemands.AddRange(contract.Requires.Select(annotation => (annotation, -1)));
        contract.Requires.Clear();
        for (int i = 0; i < contract.Parameters.Length; i++)
        {
            if (method.Parameters[i].RefKind == RefKind.Out || (method.MethodKind == MethodKind.PropertySet && method.IsInitOnly)) continue;
            contract.ExtraDemands.AddRange(contract.Parameters[i].Select(annotation => (annotation, i)));
            contract.Parameters[i].Clear();
        }
    }

    private static void Inherit(Contract contract, Contract super)
    {
        for (int i = 0; i < contract.Parameters.Length && i < super.Parameters.Length; i++) Copy(super.Parameters[i], contract.Parameters[i]);
        Copy(super.Result, contract.Result);
        Copy(super.Requires, contract.Requires);
        Copy(super.Ensures, contract.Ensures);
        Copy(super.Predicates, contract.Predicates);
        Copy(super.Bounds, contract.Bounds);
        if (contract.Decreases.Count == 0) Copy(super.Decreases, contract.Decreases);
        if (super.Writes is not null)
        {
            contract.Writes = super.Writes;
            contract.Kept.Clear();
            contract.Kept.UnionWith(super.Kept);
        }
        contract.Parametric.UnionWith(super.Parametric);
        contract.PureParameters.UnionWith(super.PureParameters);
        contract.Terminates |= super.Terminates;

        static void Copy(List<Annotation> from, List<Annotation> to) =>
            to.AddRange([.. from.Where(annotation => annotation.Written is null || !to.Exists(known => known.Written?.Span == annotation.Written.Span && known.Written.SyntaxTree == annotation.Written.SyntaxTree && known.Text == annotation.Text)).Select(annotation => annotation with { IsInherited = true })]);
    }

    private static void Add(Contract contract, Declaration declared, ISymbol owner, IReadOnlyList<string> names, string? receiver, bool readsForeign)
    {
        string? exception = ExceptionIn(declared.OnMethod);
        contract.Parametric.UnionWith(declared.Parametric);
        contract.Result.AddRange(Place(declared.OnResult, null).Where(IsAboutValue));
        for (int i = -1; i < declared.OnParameters.Count; i++)
        {
            foreach (var annotation in Place(i < 0 ? declared.OnReceiver : declared.OnParameters[i], i < 0 ? receiver : names[i]))
            {
                if (annotation.Kind == "Keeps") contract.Kept.Add(i);
                else if (annotation.Kind == "Reflect") contract.PureParameters.Add(i);
                else if (IsAboutValue(annotation)) (i < 0 ? contract.Requires : contract.Parameters[i]).Add(annotation);
            }
        }
        foreach (var annotation in Place(declared.OnMethod, null))
        {
            switch (annotation.Kind)
            {
                case var _ when IsAboutValue(annotation): contract.Result.Add(annotation); break;
                case "Requires": contract.Requires.Add(annotation); break;
                case "Ensures": contract.Ensures.Add(annotation); break;
                case "Predicate": contract.Predicates.Add(annotation); break;
                case "Bound": contract.Bounds.Add(annotation); break;
                case "ThrowsIf": contract.ThrowsIf.Add(annotation); break;
                case "Decreases": contract.Decreases.AddRange(annotation.Arguments.Select(part => Renamed(annotation, part))); break;
                case "NoThrow": contract.NoThrow = annotation.Arguments.FirstOrDefault() is not false; break;
                case "Reflect": contract.IsReflected = true; break;
                case "Lemma": contract.IsLemma = true; break;
                case "Terminates": contract.Terminates = true; break;
                case "Writes": (contract.Writes ??= []).AddRange(annotation.Arguments.Select(part => TargetOf(Renamed(annotation, part)))); break;
            }
        }

        IEnumerable<Annotation> Place(IReadOnlyList<Annotation> annotations, string? subject) => annotations.Where(annotation => readsForeign || !annotation.IsForeign)
            .Select(annotation => annotation with { Owner = annotation.Owner ?? owner, ParameterNames = names, Subject = annotation.Subject ?? subject, Receiver = receiver, Exception = ExceptionIn(annotations) ?? exception });

        static string? ExceptionIn(IReadOnlyList<Annotation> annotations) =>
            annotations.FirstOrDefault(annotation => annotation.Kind == "Throws")?.Arguments[0] is var type && type is ITypeSymbol symbol ? symbol.FullName() : type as string;

        static Annotation Renamed(Annotation annotation, object? text) =>
            new(annotation.Kind, [text]) { Written = annotation.Written, Owner = annotation.Owner, ParameterNames = annotation.ParameterNames, Receiver = annotation.Receiver };

        WriteTarget TargetOf(Annotation target)
        {
            var root = target.Syntax switch { MemberAccessExpressionSyntax member => member.Expression, ElementAccessExpressionSyntax element => element.Expression, var whole => whole };
            string name = root?.ToString().TrimStart('@') ?? "*";
            int position = name == "this" || name == receiver ? -1 : names.ToList().IndexOf(name) is >= 0 and var at ? at : -2;
            return position == -2 && target.Syntax is IdentifierNameSyntax && owner is IMethodSymbol { IsStatic: false } method && new WriteTarget(-1, target.Syntax, target) is var own && own.Member(method.ContainingType) is { IsStatic: false }
                ? own
                : new(position, root == target.Syntax ? null : target.Syntax, target);
        }
    }
}
