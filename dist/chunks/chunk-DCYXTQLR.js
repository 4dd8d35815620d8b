import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// rules/splats.json
var splats_default = {
  kinds: [
    {
      rule: "boot-panic",
      patterns: ["Kernel panic - not syncing"],
      requirement: "boot",
      what: "The kernel panicked",
      why: "The machine stops.",
      fix: "Start from the reason in the panic message."
    },
    {
      rule: "boot-sleep-in-atomic",
      patterns: ["BUG: sleeping function called from invalid context"],
      requirement: "atomic-context",
      what: "A sleeping function was called with interrupts or preemption off",
      why: "On RT spinlock_t, allocations and signals can sleep, and sleeping here can hang the CPU.",
      fix: "Enable interrupts and preemption before the call, or move it out of the atomic section. If it takes a spinlock_t of this code's own, and always briefly, make that a raw_spinlock_t.",
      fixes: [
        {
          functions: "force_sig|^_*(?:(?:do_|group_)?send_sig|lock_task_sighand)",
          fix: "Enable interrupts and preemption before the call, or defer it to task work. siglock has to stay a sleeping lock."
        },
        {
          functions: "^_*(?:might_alloc|kv?(?:malloc|free)|kmem_cache_|slab_|alloc_(?:frozen_)?pages|rmqueue|free_(?:pages|unref_page|frozen_page))",
          fix: "Allocate before the atomic section and free after it. On RT even GFP_ATOMIC takes sleeping locks."
        },
        {
          functions: "^_*(?:mutex_lock|down|might_fault|msleep|usleep_range|wait_for_|cond_resched|local_bh_(?:dis|en)able)",
          fix: "Enable interrupts and preemption before the call, or move it out of the atomic section."
        }
      ]
    },
    {
      rule: "boot-scheduling-while-atomic",
      patterns: [
        "BUG: (?:scheduling (?:while atomic|in a non-blocking)|workqueue leaked)",
        "bad: scheduling from the idle thread",
        "softirq: huh, entered softirq",
        "note: .{1,40} exited with (?:preempt_count|irqs disabled)"
      ],
      requirement: "atomic-context",
      what: "The kernel scheduled with preemption off",
      why: "A task that blocks in an atomic section loses whatever that section protects.",
      fix: "End the atomic section before anything that can block, and balance every preempt_disable()."
    },
    {
      rule: "boot-preemptible-per-cpu",
      patterns: ["BUG: using \\S+ in preemptible", "BUG: assuming (?:atomic|non migratable) context"],
      requirement: "atomic-context",
      what: "Per-CPU data was used in preemptible code",
      why: "On RT neither spinlock_t nor local_bh_disable() disables preemption.",
      fix: "Protect the data with a local_lock_t, or disable preemption around its use."
    },
    {
      rule: "boot-lockdep",
      patterns: [
        "BUG: (?:Invalid wait context|MAX_\\w+ too low|(?:spin|rw)lock |key \\w+ has not been registered|looking up invalid subclass)",
        "WARNING: possible \\w+(?: \\w+){0,4} detected",
        "WARNING: \\S+ -> \\S+ lock order detected",
        "WARNING: .{1,40} still has locks held",
        "WARNING: (?:inconsistent lock state|bad unlock balance|bad contention|suspicious RCU usage|held lock freed|lock held when returning|Nested lock was not taken|chain_key collision)",
        "INFO: (?:trying to register non-static key|possible \\w+(?: \\w+){0,4} detected|inconsistent lock state|suspicious RCU usage)"
      ],
      requirement: "atomic-context",
      what: "Lockdep reported a locking fault",
      why: "RT turns most spinning locks into sleeping ones, so their order and context matter more.",
      fix: "Follow the locks that the report lists; a spinlock_t cannot be taken in hard-IRQ context or under a raw_spinlock_t."
    },
    {
      rule: "boot-stall",
      patterns: [
        "INFO: rcu_\\w+ (?:self-)?detected (?:expedited )?stall",
        "BUG: (?:soft|workqueue) lockup",
        "(?:detected|CPU \\d+) hard LOCKUP",
        "NMI Watchdog detected LOCKUP",
        "INFO: task .{1,40} blocked(?: in I/O wait)? for more than",
        "csd: \\w+ non-responsive CSD lock"
      ],
      requirement: "preemption",
      what: "A CPU or task stalled",
      why: "No real-time task can meet a deadline while the kernel makes no progress.",
      fix: "Find the loop or wait in the call trace, and why nothing preempts or wakes it."
    },
    {
      rule: "boot-warning",
      patterns: [
        "WARNING: (?:CPU: \\d+ PID: \\d+ at |at \\S+:\\d|at \\S+, CPU#\\d|\\S+ at \\S+\\+0x)",
        "WARNING: (?:\\[.*\\] ?)?\\S+:\\d+ at ",
        "NOHZ(?: tick-stop error|: local_softirq_pending)",
        "irq \\d+: nobody cared",
        "irq event \\d+: bogus return value"
      ],
      requirement: "boot",
      what: "The kernel warned",
      why: "A WARN marks a state that the kernel holds to be impossible; RT adds many about context.",
      fix: "Read the condition at the line that the warning names."
    },
    {
      rule: "boot-oops",
      patterns: [
        "Unable to handle (?:kernel|exception at|unknown paging)",
        "BUG: (?:kernel NULL pointer|unable to handle|\\S+ stack guard page|.{1,40} at 0x[0-9a-f]{8})",
        "kernel BUG (?:at|in) ",
        "BUG: failure at ",
        `\\[#\\d{1,4}\\](?::|SMP)?(?: (?:PREEMPT\\w*|SMP|DEBUG_PAGEALLOC|KASAN|(?:NO)?PTI|ARM|THUMB2))*(?:$|["'])`,
        "Internal error: .*\\[#\\d",
        "^Internal error: ",
        "(?<![\\w.-])(?<!\\]: )Oops(?::| -| ?\\[#|#: |$)",
        "general protection fault(?:[:,]| in user access)",
        "Kernel bug detected",
        "Unhandled kernel unaligned access",
        "Unhandled .{1,30} exception on CPU\\d",
        "Bad mode in .{1,30} handler detected",
        "SError Interrupt on CPU\\d",
        "Insufficient stack space to handle exception",
        "Bad kernel stack pointer \\w+ at",
        "\\(\\d+\\): (?:Oops|Kernel Bug|Instruction fault|Arithmetic fault) -?\\d+$",
        ": Code=\\d+ \\(.+\\) at addr [0-9a-f]+",
        "\\(pid \\d+\\): .+ \\(code -?\\d+\\)$",
        "\\w#: [0-9a-f]{4}$",
        "UNHANDLED_EXCEPTION",
        "BAD KERNEL (?:TRAP|BUSERR)",
        "\\*\\*\\* .{1,40} \\*\\*\\* FORMAT="
      ],
      requirement: "boot",
      what: "The kernel crashed",
      why: "The task dies in the kernel, with whatever locks it held.",
      fix: "Start from the first frame of the call trace."
    },
    {
      rule: "boot-bug",
      patterns: [
        "(?:^|[^\\w ] ?|\\d )(?<!\\w\\[\\d+\\]: )BUG: ",
        "BUG: (?:K[ACM]SAN|KFENCE|Bad (?:page|rss)|non-zero pgtables_bytes|Dentry )",
        "\\bUBSAN: \\S+ in ",
        "BUG \\S+ \\((?:Not tainted|Tainted: [^)]*)\\): ",
        "list_(?:add|del) (?:corruption|double add)",
        "Division by zero in kernel"
      ],
      requirement: "boot",
      what: "One of the kernel's own checks found a bug",
      why: "RT changes timing and context, which brings out faults that other kernels get away with.",
      fix: "Start from the first frame of the call trace."
    }
  ],
  filing: [
    {
      requirement: "posix-cpu-timers",
      functions: "posix_cpu_timers|^cpu_timer_fire"
    },
    {
      requirement: "kernel-fpu",
      functions: "^_*(?:vfp_|fpsimd_|fpregs_|fpu_|sve_|riscv_v_)|kernel_(?:fpu|neon|vector|altivec|vsx)|^(?:sk|blk)cipher_(?:walk|next)"
    },
    {
      requirement: "softirq-stack",
      functions: "^_*(?:do_softirq_own_stack|call_do_softirq)"
    },
    {
      requirement: "exception-handlers",
      functions: "^(?:force_sig|send_sig_fault|handle_mm_fault|lock_mm_and_find_vma|lock_vma_under_rcu)"
    },
    {
      requirement: "forced-irq-threading",
      functions: "^_*handle_irq_(?:event|desc)"
    },
    {
      requirement: "exception-handlers",
      functions: "^(?:el0_(?!svc|interrupt)|exc_(?!invalid_op)|do_trap_(?!ecall)|_*do_(?:page_fault|DataAbort|PrefetchAbort|undefinstr|pgm_check|ri$|bp$|ade$)|program_check_exception)"
    }
  ],
  reporting: [
    "^_*(?:dump_(?:backtrace|stack|cpu_task)|show_(?:stack|trace|regs)|unwind_(?!once)|walk_stackframe|arch_stack_walk|stack_trace_|sched_show_task)",
    "^_*(?:warn$|warn_slowpath|report_bug|handle_bug|exc_invalid_op|asm_exc_invalid_op|v?panic$|die$)",
    "^_*(?:might_(?:resched|sleep|fault|alloc)|schedule_(?:bug|debug|rtlock)$|schedule$|check_preemption_disabled|debug_smp_processor_id|this_cpu_preempt_check)",
    "^_*(?:lock_(?:acquire|release)|lockdep_|mark_(?:lock|usage)|check_(?:noncircular|prev_add|irq_usage|wait_context)|validate_chain|print_\\w+_bug)",
    "^_*(?:rt_(?:spin|read|write|mutex)_|rtlock_|raw_spin_|mutex_lock|down_(?:read|write)|local_bh_(?:dis|en)able|lock_task_sighand)",
    "^_*(?:tracer?_(?:hardirqs|preempt)_|preempt_(?:count|latency)_|(?:start|stop|check)_critical_timing)",
    "^_*(?:(?:\\w+_)?force_sig|send_sig)",
    "^_*(?:kv?(?:malloc|free$|realloc|memdup|strdup)|kmem_cache_(?:alloc|free)|slab_(?:alloc|free)|new_slab|allocate_slab|alloc_slab_page|get_(?:any_)?partial|put_cpu_partial|free_to_partial_list)",
    "^_*(?:pcs_replace_|(?:alloc_from|free_to)_pcs|(?:alloc|free)_(?:empty|full)_sheaf|refill_(?:sheaf|objects)|sheaf_flush_|barn_(?:get|put|replace)_|get_(?:from_(?:any_)?partial|partial_node)|alloc_from_new_slab)",
    "^_*(?:alloc_(?:frozen_)?pages|folio_alloc|get_(?:free_pages|zeroed_page|page_from_freelist)|rmqueue|free_(?:pages|unref_page|frozen_page|one_page|pcppages_bulk))",
    "^_*(?:kasan_|asan_|ubsan_|print_report$|print_address_description)",
    "^_*(?:(?:io_)?schedule_(?:timeout|hrtimeout|preempt_disabled)|io_schedule$|switch_to$|context_switch$|preempt_schedule|cond_resched|(?:do_)?wait_for_(?:completion|common)|msleep|usleep_range|rwsem_down_|rwbase_|down(?:_common|_interruptible|_killable|_timeout)?$)",
    "^_*(?:register_lock_class|assign_lock_key|look_up_lock_class|do_raw_(?:spin|read|write)_|spin_(?:bug|dump)$|report_bad_irq|note_interrupt|debug_(?:print_)?object|list_(?:add|del_entry)_valid|refcount_warn_saturate|nmi_(?:cpu|trigger_cpumask)_backtrace)"
  ],
  interruptEntry: "^_*(?:hrtimer_interrupt|timer_interrupt$|replay_soft_interrupts|handle_irq_(?:event|desc)|handle_percpu_|handle_softirqs|do_softirq$|irq_exit)",
  interruptVector: "^_*(?:el1h_64_(?:irq|fiq)|el1_(?:irq|interrupt)|irq_svc|asm_(?:sysvec_|common_interrupt|exc_nmi)|apic_timer_interrupt|ret_from_(?:intr|irq|exception)|handle_exception|call_on_irq_stack|do_irq|(?:decrementer|hardware_interrupt|soft_nmi)_common|(?:ext|io)_int_handler|handle_v?int|except_vec_vi|intr_return|tl0_irq\\d+)(?:$|_|(?<=_))",
  lostLatency: [
    {
      pattern: "RT throttling activated",
      what: "Real-time tasks were throttled",
      fix: "Find the real-time task that used up sched_rt_runtime_us without sleeping."
    },
    {
      pattern: "DL replenish lagged too much",
      what: "A SCHED_DEADLINE task or server fell more than a period behind",
      fix: "Look for what kept its CPU from scheduling, such as firmware or a long section with interrupts off."
    },
    {
      pattern: "hrtimer: interrupt took \\d+ ns",
      what: "The timer interrupt could not keep up with its timers",
      fix: "Look for a slow hard-IRQ timer callback or too short a period; hrtimer_expire_entry traces them."
    },
    {
      pattern: "NMI handler \\S+ took too long",
      what: "An NMI handler held up its CPU",
      fix: "Switch off the source that the message names, if the system can do without it."
    },
    {
      pattern: "perf:? interrupt took too long",
      what: "The perf interrupt held up its CPU",
      fix: "Sample less often, or not on the real-time CPUs."
    },
    {
      pattern: "need_resched set for > \\d+ ns",
      what: "A CPU put off a reschedule",
      fix: "Read the call trace that follows for the section without a preemption point."
    },
    {
      pattern: "Long readout interval, skipping watchdog check",
      what: "The clocksource watchdog's timer ran late",
      fix: "Look for a real-time task or firmware that kept the CPU for a second or more."
    },
    {
      pattern: "Marking (?:clocksource \\S+ (?:as )?|TSC )unstable",
      what: "The kernel gave up its clocksource",
      fix: "Check current_clocksource: the fallback can be much slower to read, or lack high resolution."
    },
    {
      pattern: "Could not switch to high resolution mode",
      what: "Timers have only the tick's resolution",
      fix: "Give the CPU a clock-event device with CLOCK_EVT_FEAT_ONESHOT."
    },
    {
      pattern: "(?:temperature (?:is )?above threshold|power limit notification).*(?:throttled|total events)",
      what: "The CPU slowed down for heat or power",
      fix: "Improve the cooling, or fix the frequency at one that the CPU can hold."
    }
  ]
};

export {
  splats_default
};
