namespace Refine.Analyzer.Semantics;

/// <summary>Infers what code writes from its operations and those of its callees.</summary>
internal sealed partial class EffectAnalysis(World world)
{
    private const int MostCallees = 300;

    /// <summary>The state of a library object that is no collection.</summary>
    private static readonly Region Hidden = new("state", RegionKind.Field);

    private readonly Memo<Effects> _methods = new();
    private readonly Memo<IOperation, Direct> _direct = new(EqualityComparer<IOperation>.Default);

    private enum Receiver { This, Fresh, Other }

    public static Region CellOf(ISymbol variable) => new($"{variable.Name}#{variable.Locations.FirstOrDefault()?.SourceSpan.Start}", RegionKind.Field, variable.TypeOf().Storage())
    {
        IsAddressable = true,
        IsNumber = variable.TypeOf().IsInteger(),
        Display = variable.Name,
    };

    public static WriteSet ContentsOf(ITypeSymbol? type) => type.ContainerOf() switch
    {
        Container.Array or Container.Span => WriteSet.Of(Types.Elements(type.ElementType())),
        Container.List => WriteSet.Of(Types.Elements(type.ElementType()), Builtins.Count),
        Container.None when type.IsLibrary() && type!.TypeKind == TypeKind.Class && type.SpecialType == SpecialType.None && !Names.MembersOf(type, "Count").Concat(Names.MembersOf(type, "Length")).Any() && !type.Name.EndsWith("Writer", StringComparison.Ordinal)
            => WriteSet.Of(Hidden),
        Container.None => new(!type.IsLibrary(), Builtins.Contents.Regions),
        _ => Builtins.Contents,
    };

    /// <summary>What a call does, by the callee's body. Unknown if another body may run.</summary>
    public Effects Of(IMethodSymbol method) => _methods.GetOrAdd(method.OriginalDefinition, _ => Close(new Direct().Add(method, Receiver.This)));

    public Effects Of(IOperation code) => Close(DirectOf(code));

    /// <summary>Whether some code is seen to write a region of objects that others can reach. What unknown code may do does not count.</summary>
    public bool PlainlyWrites(IOperation code, Region region) => DirectOf(code) is var direct
        && direct.Calls.Select(call => Of(call.Method)).Prepend(direct.Effects).Any(effects => effects.Anywhere.Regions.Any(written => written.OverlapWith(region) != Overlap.None));

    /// <summary>Whether a local holds a query whose functions change something, so that it can give other elements each time.</summary>
    public bool IsUnsteady(ILocalSymbol local) => local.Type.IsLazy() && local.Type.ElementType() is not null && world.SyntaxOf(local) is { } syntax && world.OperationOf(syntax) is IVariableDeclaratorOperation { Initializer.Value: var query }
        && query.Descendants().OfType<IDelegateCreationOperation>().Select(OfCalling).Any(effects => !effects.Anywhere.Regions.IsEmpty || !effects.Owned.IsEmpty);

    /// <summary>What calling a function that an expression gives may do.</summary>
    public Effects OfCalling(IOperation function) => Close(AddCalling(function, new()));

    /// <summary>What going through a sequence that an expression gives may do.</summary>
    public Effects OfEnumerating(IOperation sequence) => Close(AddEnumerating(sequence, new()));

    /// <summary>What a specified member may set off through an argument.</summary>
    public Effects OfUsing(IOperation argument, ITypeSymbol? formal) => Close(AddUsing(argument, formal, new()));

    /// <summary>Whether a library member with no specification is given nothing through which it could reach the program.</summary>
    public static bool IsSealedOff(IMethodSymbol method) => method.ContainingType.IsLibrary() && (!method.IsOverridable() || method.ContainingType.IsInert())
        && (method.IsStatic || method.MethodKind == MethodKind.Constructor || method.ContainingType.IsInert() || (method.MethodKind == MethodKind.PropertyGet && method.ContainingType.Name != "Lazy" && !method.ContainingType.IsTask()))
        && method.ContainingType.Name is not ("Activator" or "GC" or "Thread" or "Monitor" or "Task" or "Application")
        && method.Parameters.All(parameter => parameter.Type.IsInert() || parameter.Type.Name == "IFormatProvider" || (parameter.Type.Is("ReadOnlySpan") && parameter.Type.Argument().IsInert())
            || (method.MethodKind == MethodKind.Constructor && parameter.Type.Is("Exception")));

    /// <summary>Whether turning a value into text runs only library code.</summary>
    public static bool PrintsItself(ITypeSymbol? type) => type.IsInert() || type.IsSpan() || type.IsPlainCollection() || type?.TypeKind == TypeKind.Enum;

    // These only note the callees and leave them to Close, as a lambda or an iterator may lead back to the code at hand.
    private Direct AddCalling(IOperation function, Direct direct) => function.WithoutDelegateCreation() switch
    {
        IAnonymousFunctionOperation lambda => DirectOf(lambda).Calls.Aggregate(direct.Add(DirectOf(lambda).Effects.Elsewhere()), (all, call) => all.Add(call.Method, call.Receiver == Receiver.Fresh ? Receiver.Fresh : Receiver.Other)),
        IMethodReferenceOperation group when !group.Method.IsOverridable() => world.Contracts.Of(group.Method).Writes is { Count: 0 } ? direct.Add(Effects.Throwing)
            : world.Contracts.Of(group.Method).IsSpecified ? direct.Add(Effects.Unknown with { Anywhere = WriteSet.All.Union(Builtins.Contents) }) : direct.Add(group.Method, Receiver.Other),
        { ConstantValue.HasValue: true } => direct,
        IParameterReferenceOperation parameter when Attributes.Find(parameter.Parameter, "Reflect") is not null => direct.Add(Effects.Throwing),
        _ => direct.Add(Effects.Unknown),
    };

    private Direct AddEnumerating(IOperation sequence, Direct direct) => sequence.WithoutConversions() switch
    {
        var plain when !plain.Type.IsLazy() || plain.Kind == Operations.CollectionExpression => direct,
        ITranslatedQueryOperation query => AddEnumerating(query.Operation, direct),
        IInvocationOperation call when call.TargetMethod.ContainingType.Is("Enumerable", "System.Linq") => call.Arguments.Aggregate(direct.Add(Effects.Throwing), (all, argument) => AddUsing(argument.Value, argument.Parameter?.Type, all)),
        IInvocationOperation call when !call.TargetMethod.IsOverridable() && world.BodyOf(call.TargetMethod).IsIterator() => direct.Add(call.TargetMethod, Receiver.Other),
        _ => direct.Add(Effects.Unknown),
    };

    private Direct AddUsing(IOperation argument, ITypeSymbol? formal, Direct direct) =>
        formal.IsDelegate() ? AddCalling(argument, direct) : formal?.Name is "IEnumerable" or "IOrderedEnumerable" ? AddEnumerating(argument, direct)
        : formal?.Name is "IComparer" && argument.WithoutConversions() is { ConstantValue.HasValue: false, Type: var comparer } && !(comparer.IsLibrary() && comparer!.TypeKind == TypeKind.Class) ? direct.Add(Effects.Unknown) : direct;

    private Effects Close(Direct start)
    {
        var effects = start.Effects;
        var seen = new HashSet<(ISymbol, Receiver)>();
        var pending = new Stack<(IMethodSymbol Method, Receiver Receiver)>(start.Calls);
        while (pending.Count > 0 && !effects.IsUnknown)
        {
            var (method, receiver) = pending.Pop();
            if (!seen.Add((method, receiver))) continue;
            if (seen.Count > MostCallees) return Effects.Unknown;
            foreach (var direct in PartsOf(method))
            {
                effects = effects.Union(receiver == Receiver.This ? direct.Effects : receiver == Receiver.Fresh ? direct.Effects with { OnThis = WriteSet.None } : direct.Effects.Elsewhere());
                foreach (var call in direct.Calls) pending.Push((call.Method, call.Receiver == Receiver.This ? receiver : call.Receiver));
            }
        }
        return effects;
    }

    private IEnumerable<Direct> PartsOf(IMethodSymbol method)
    {
        var body = world.BodyOf(method);
        if (body is not null) yield return DirectOf(body);
        if (method.IsStatic || method.MethodKind == MethodKind.Constructor) yield return OfFirstUse(method.ContainingType);
        if (method.MethodKind == MethodKind.Constructor && world.IsSource(method))
        {
            foreach (var (_, initializer) in world.InitializersOf(method.ContainingType, false)) yield return DirectOf(initializer);
            if (method.ContainingType.BaseType is { SpecialType: SpecialType.None } super && (body as IConstructorBodyOperation)?.Initializer is null)
                foreach (var inherited in super.InstanceConstructors.Where(constructor => constructor.Parameters.All(parameter => parameter.IsOptional || parameter.IsParams))) yield return Summarise(null, inherited, Receiver.This, new());
        }
        else if (body is null)
        {
            yield return new() { Effects = Bodiless(method) };
        }
    }

    /// <summary>A static constructor runs when its type is first used, and may set other types' static members.</summary>
    private Direct OfFirstUse(INamedTypeSymbol? type)
    {
        var direct = new Direct();
        if (type is null || !world.IsSource(type) || type.StaticConstructors.FirstOrDefault() is not { } initializer || world.BodyOf(initializer) is not { } body) return direct;
        foreach (var store in body.Within().OfType<IMemberReferenceOperation>().Where(use => use.Member.IsStatic && use.IsWritten() && !Types.SameDefinition(use.Member.ContainingType, type)))
            direct.Add(Writing(world.Layouts.RegionOf(store.Member), Receiver.Other));
        return direct;
    }

    private Effects Bodiless(IMethodSymbol method) => method switch
    {
        { AssociatedSymbol: IPropertySymbol property } when (world.IsSource(method) ? Layouts.HasBackingField(property) : world.Layouts.IsStored(property)) =>
            method.MethodKind == MethodKind.PropertyGet ? Effects.None : Writing(world.Layouts.RegionOf(property), method.IsStatic ? Receiver.Other : Receiver.This),
        { AssociatedSymbol: IEventSymbol @event, IsImplicitlyDeclared: true } => Writing(world.Layouts.RegionOf(@event), Receiver.Other),
        { IsImplicitlyDeclared: true, Name: "Deconstruct" } or { ContainingType.IsAnonymousType: true } or { MethodKind: MethodKind.BuiltinOperator } => Effects.None,
        { Name: "op_Equality" or "op_Inequality" } when world.Layouts.IsData(method.ContainingType) => Effects.None,
        { MethodKind: MethodKind.Constructor } when world.Layouts.Of(method.ContainingType) is { IsPositional: true } || method.ContainingType.SpecialType == SpecialType.System_Object => Effects.None,
        _ when method.ContainingType.IsNullable() || method.ContainingType.IsSpan() || method.ContainingType.ContainerOf() == Container.Map || method.ContainingType.Is("Proof", "Refine") || IsSealedOff(method) => Effects.Throwing,
        _ => Effects.Unknown,
    };

    private static Effects Writing(Region region, Receiver receiver) =>
        receiver == Receiver.Fresh ? Effects.None : receiver == Receiver.This ? Effects.None with { OnThis = WriteSet.Of(region) } : Effects.None with { Anywhere = WriteSet.Of(region) };
}
